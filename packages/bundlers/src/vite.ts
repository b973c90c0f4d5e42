import type { PluginContext } from "rollup";
import { RUNTIME } from "../../compiler/src";
import { BUILD, checkVersion } from "../../environment/src";
import { isInside } from "../../transform/src";
import { constantsIn } from "./constants";
import { type DevServer, followEdits } from "./dev-server";
import type { BundlerOptions } from "./options";
import { cacheGuard, type Describe, onLog, transformAt, typeHooks } from "./rollup-hooks";
import { Selection } from "./Selection";

interface ResolvedConfig {
  root: string;
  command: "build" | "serve";
  cacheDir: string;
  plugins: { name: string }[];
  environments?: object;
  define?: object;
}

type DefineCacheKey = (generate: (module: { id: string }) => string) => void;

interface VitestContext {
  vitest: { config: { coverage?: { enabled?: boolean } } };
  defineCacheKeyGenerator?: DefineCacheKey;
  experimental_defineCacheKeyGenerator?: DefineCacheKey;
}

/** The names of the plugins are part of the key of Vite's pre-bundled dependencies, the runtime among them. */
const NAME = `symops@${BUILD}`;

/** The Vite plugin, which serves Vitest too. */
function symops(options?: BundlerOptions): { name: string } {
  const selection = new Selection(options);
  let cacheDir: string | undefined;
  let [root, isBuild, servers] = ["", false, 0];
  const describe: Describe = (file, query) => {
    // Pre-bundled dependencies are in the cache, which need not be inside node_modules.
    if (cacheDir && isInside(cacheDir, file)) return undefined;
    // The dev server sends a classic worker unbundled.
    if (/[?&]worker_file&type=classic/.test(query)) return { system: "commonjs", isScript: true };
    return { system: "module", isModule: true };
  };
  const { buildStart, buildEnd, closeWatcher } = typeHooks(selection, () => root);
  // Both come late in the order of plugins, as `embedded` must. The hook of `scripts` asks to be first.
  const scripts = {
    name: NAME,
    enforce: "post",
    transform: transformAt("script", selection, describe),
    onLog,
    buildStart(this: PluginContext) {
      return isBuild ? buildStart.call(this) : undefined;
    },
    buildEnd(this: PluginContext) {
      if (isBuild) buildEnd.call(this);
      // A dev server that restarts has its successor made before it is closed.
      else if (--servers === 0) selection.stop();
    },
    closeWatcher,
  };
  const embedded = {
    name: `${NAME}:embedded`,
    enforce: "post",
    transform: transformAt("embedded", selection, describe),
  };
  const others = [embedded, ...(selection.typesOption ? [cacheGuard(selection)] : [])];

  const plugin = {
    ...scripts,
    applyToEnvironment: () => [scripts, ...others],
    config(_config: object, environment: object) {
      // Vite does not tell plugins its version until 7. It renamed this member in 5.
      if ("ssrBuild" in environment && !("isSsrBuild" in environment)) checkVersion("vite", "4 or older");
      return {
        // The scan for dependencies reads files before the import is added. Finding it later reloads the page.
        optimizeDeps: { include: [RUNTIME] },
        // A linked package need not have symops installed itself.
        resolve: { dedupe: [RUNTIME] },
        // A build bundles workers with a list of plugins of their own.
        worker: { plugins: () => [scripts, ...others] },
      };
    },
    async configResolved(config: ResolvedConfig) {
      ({ cacheDir, root } = config);
      isBuild = config.command === "build";
      // Vitest says whether it measures coverage from version 3.1 on, in `configureVitest`.
      selection.learn({
        constants: constantsIn(config.define),
        mayMeasureCoverage:
          config.plugins.some(({ name }) => name === "vitest") &&
          (selection.options.mayMeasureCoverage ?? true),
      });
      // Vite 5 has no environments, and so never calls `applyToEnvironment`.
      if (!config.environments)
        config.plugins.splice(config.plugins.findLastIndex(({ name }) => name === NAME) + 1, 0, ...others);
      await selection.start(root);
      if (!isBuild) selection.types?.check();
    },
    configureServer(server: DevServer) {
      if (selection.types) followEdits(server, selection.types);
      servers++;
    },
    configureVitest(context: VitestContext) {
      selection.learn({ mayMeasureCoverage: !!context.vitest.config.coverage?.enabled });
      const define = context.defineCacheKeyGenerator ?? context.experimental_defineCacheKeyGenerator;
      define?.(({ id }) => selection.cacheKeyOf(id));
    },
  };
  return plugin;
}

export = symops;
