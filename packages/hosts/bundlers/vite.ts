import { resolve } from "node:path";
import type { PluginContext } from "rollup";
import { INTERNAL, RUNTIME, SymopsError } from "../../compiler";
import { isInside } from "../../syntax";
import { BUILD, checkVersion } from "../../system";
import { constantsIn } from "./constants";
import { type DevServer, followEdits } from "./dev-server";
import { bundleRuntimeIntoPreload } from "./electron-vite";
import { Modules } from "./Modules";
import type { BundlerOptions } from "./options";
import { buildHooks, cacheGuard, type Describe, onLog, stampGuard, transformAt } from "./rollup-hooks";
import { missedServiceWorker } from "./sveltekit";
import { withStandIn } from "./vanilla-extract";
import { embeddedPlugins } from "./vite-embedded";
import { optimizerOptions } from "./vite-optimizer";
import type { ResolvedConfig, VitestContext } from "./vite-types";

/** The names of the plugins are part of the key of Vite's pre-bundled dependencies, the runtime among them. */
const NAME = `symops@${BUILD}`;

const MODULE_SYNTAX =
  /(^|[;}]|\*\/)\s*(import\s*[{*"']|import\s+[\w$]|export\s*[{*]|export\s+\w)|\bimport\.meta\b/m;

/** The Vite plugin, which serves Vitest too. */
function symops(options?: BundlerOptions): { name: string } {
  return withStandIn(createPlugin(NAME, options), (name) => createPlugin(name, options));
}

function createPlugin(name: string, options: BundlerOptions | undefined): { name: string } {
  const modules = new Modules(options);
  let cacheDir: string | undefined;
  let optimizer = (): object => ({});
  let [root, isBuild, isWatching, isVitest, servers] = ["", false, false, false, 0];
  const describe: Describe = (file, query, code, isForServer) => {
    // Pre-bundled dependencies are in the cache, which need not be inside node_modules.
    if (cacheDir && isInside(cacheDir, file)) return undefined;
    // The dev server sends each file by itself, so one that is no module may be loaded as a classic script or worker.
    const isSentAlone = !isBuild && !isVitest && !isForServer;
    if (isSentAlone && !MODULE_SYNTAX.test(code)) return { system: "commonjs", isScript: true };
    return { system: "module", isModule: true };
  };
  const learnOfCoverage = (mayMeasure: boolean): void =>
    modules.learn({ mayMeasureCoverage: mayMeasure, countsFirstLine: mayMeasure });
  const { resolveId, buildStart, buildEnd, closeWatcher } = buildHooks(modules, () => root);
  // Both come late in the order of plugins, as `embedded` must. The hook of `scripts` asks to be first.
  const scripts = {
    name,
    enforce: "post",
    transform: { order: "pre", handler: transformAt("script", modules, describe) },
    resolveId,
    onLog,
    buildStart(this: PluginContext) {
      return isBuild ? buildStart.call(this) : undefined;
    },
    buildEnd(this: PluginContext) {
      if (isBuild) buildEnd.call(this);
      // A dev server that restarts has its successor made before it is closed.
      else if (--servers === 0) modules.stop();
    },
    closeWatcher,
  };
  const embedded = [
    ...embeddedPlugins(name, transformAt("embedded", modules, describe)),
    stampGuard(modules),
  ];
  const guard = cacheGuard(modules);
  /** Only a build that watches has a cache. */
  const others = (): { name: string }[] => (isWatching ? [...embedded, guard] : embedded);

  const plugin = {
    ...scripts,
    applyToEnvironment: () => [scripts, ...others()],
    config(this: unknown, given: { root?: string; build?: { watch?: unknown } }, environment: object) {
      const usesRolldown = !!(this as { meta?: { rolldownVersion?: string } } | undefined)?.meta
        ?.rolldownVersion;
      optimizer = () => optimizerOptions(options, resolve(given.root ?? ""), usesRolldown);
      isWatching = !!given.build?.watch;
      // Vite does not tell plugins its version until 7. It renamed this member in 5.
      if ("ssrBuild" in environment && !("isSsrBuild" in environment)) checkVersion("vite", "4 or older");
      return {
        // The scan for dependencies reads files before the import is added. Finding it later reloads the page.
        optimizeDeps: { include: [RUNTIME, INTERNAL], ...optimizer() },
        // A build bundles workers with a list of plugins of their own.
        worker: { plugins: () => [scripts, ...others()] },
      };
    },
    configEnvironment: (environment: string) =>
      environment === "client" ? undefined : { optimizeDeps: optimizer() },
    configResolved(config: ResolvedConfig) {
      ({ cacheDir, root } = config);
      isBuild = config.command === "build";
      isVitest = config.plugins.some((each) => each.name === "vitest");
      // Vitest says whether it measures coverage from version 3.1 on, in `configureVitest`.
      learnOfCoverage(isVitest && (modules.surroundings.mayMeasureCoverage ?? true));
      modules.learn({ constants: constantsIn(config.define), isBundled: isBuild });
      // Vite 5 has no environments, and so never calls `applyToEnvironment`.
      if (!config.environments)
        config.plugins.splice(config.plugins.findLastIndex((each) => each.name === name) + 1, 0, ...others());
      bundleRuntimeIntoPreload(config);
      const missed = missedServiceWorker(config, modules);
      if (missed) throw new SymopsError(missed);
      modules.start(root);
      if (!isBuild) modules.types?.check();
    },
    configureServer(server: DevServer) {
      followEdits(server, modules);
      servers++;
    },
    configureVitest(context: VitestContext) {
      learnOfCoverage(!!context.vitest.config.coverage?.enabled);
      const define = context.defineCacheKeyGenerator ?? context.experimental_defineCacheKeyGenerator;
      define?.(({ id }) => modules.cacheKeyOf(id));
    },
  };
  return plugin;
}

export = symops;
