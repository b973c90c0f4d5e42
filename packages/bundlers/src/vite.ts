import { RUNTIME } from "../../compiler/src";
import { isInside } from "../../transform/src";
import { Host } from "./Host";
import type { BundlerOptions } from "./options";
import { first, onLog } from "./rollup-hooks";

/** The Vite plugin, which serves Vitest too. */
function symops(options?: BundlerOptions): { name: string } {
  let cacheDir: string | undefined;
  const host = new Host("symops/vite", options, (file, _context, query) => {
    // Pre-bundled dependencies are in the cache, which need not be inside node_modules.
    if (cacheDir && isInside(cacheDir, file)) return undefined;
    // The dev server sends a classic worker unbundled.
    if (/[?&]worker_file&type=classic/.test(query)) return { system: "commonjs", isScript: true };
    return { system: "module", isModule: true };
  });
  const [scripts, embedded] = host.unplugin.createVitePlugin<undefined, true>(() => [
    { ...first(host.scripts("symops")), vite: { onLog } },
    host.embedded("symops"),
  ])(undefined) as { name: string }[];

  // `embedded` takes this plugin's late place in the order. The hook of `scripts` asks to be first.
  const transforms = { ...scripts, enforce: "post", applyToEnvironment: () => [scripts, embedded] };
  const plugin = {
    ...transforms,
    config: () => ({
      // The scan for dependencies reads files before the import is added. Finding it later reloads the page.
      optimizeDeps: { include: [RUNTIME] },
      // A linked package need not have symops installed itself.
      resolve: { dedupe: [RUNTIME] },
      // A build bundles workers with a list of plugins of their own.
      worker: { plugins: () => [transforms] },
    }),
    configResolved(config: { cacheDir: string }) {
      cacheDir = config.cacheDir;
    },
  };
  return plugin;
}

export = symops;
