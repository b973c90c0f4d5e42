import type { PluginContext } from "rollup";
import { alarmModule, RUNTIME } from "../../compiler/src";
import { BUILD, checkVersion } from "../../environment/src";
import { isInside } from "../../transform/src";
import { constantsIn } from "./constants";
import { type DevServer, followEdits } from "./dev-server";
import type { BundlerOptions } from "./options";
import { cacheGuard, type Describe, onLog, transformAt, buildHooks } from "./rollup-hooks";
import { Modules } from "./Modules";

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

const ALARMS = (["warn", "throw"] as const).map((uncompiled) => alarmModule({ uncompiled }));

/** The Vite plugin, which serves Vitest too. */
function symops(options?: BundlerOptions): { name: string } {
  const modules = new Modules(options);
  let cacheDir: string | undefined;
  let [root, isBuild, isWatching, servers] = ["", false, false, 0];
  const describe: Describe = (file, query) => {
    // Pre-bundled dependencies are in the cache, which need not be inside node_modules.
    if (cacheDir && isInside(cacheDir, file)) return undefined;
    // The dev server sends a classic worker unbundled.
    if (/[?&]worker_file&type=classic/.test(query)) return { system: "commonjs", isScript: true };
    return { system: "module", isModule: true };
  };
  const { buildStart, buildEnd, closeWatcher } = buildHooks(modules, () => root);
  // Both come late in the order of plugins, as `embedded` must. The hook of `scripts` asks to be first.
  const scripts = {
    name: NAME,
    enforce: "post",
    transform: transformAt("script", modules, describe),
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
  const embedded = {
    name: `${NAME}:embedded`,
    enforce: "post",
    transform: transformAt("embedded", modules, describe),
  };
  const guard = cacheGuard(modules);
  /** Only a build that watches has a cache. */
  const others = (): { name: string }[] => (isWatching ? [embedded, guard] : [embedded]);

  const plugin = {
    ...scripts,
    applyToEnvironment: () => [scripts, ...others()],
    config(given: { build?: { watch?: unknown } }, environment: object) {
      isWatching = !!given.build?.watch;
      // Vite does not tell plugins its version until 7. It renamed this member in 5.
      if ("ssrBuild" in environment && !("isSsrBuild" in environment)) checkVersion("vite", "4 or older");
      return {
        // The scan for dependencies reads files before the import is added. Finding it later reloads the page.
        optimizeDeps: { include: [RUNTIME, ...ALARMS] },
        // A linked package need not have symops installed itself.
        resolve: { dedupe: [RUNTIME] },
        // A build bundles workers with a list of plugins of their own.
        worker: { plugins: () => [scripts, ...others()] },
      };
    },
    async configResolved(config: ResolvedConfig) {
      ({ cacheDir, root } = config);
      isBuild = config.command === "build";
      // Vitest says whether it measures coverage from version 3.1 on, in `configureVitest`.
      modules.learn({
        constants: constantsIn(config.define),
        mayMeasureCoverage:
          config.plugins.some(({ name }) => name === "vitest") &&
          (modules.surroundings.mayMeasureCoverage ?? true),
      });
      // Vite 5 has no environments, and so never calls `applyToEnvironment`.
      if (!config.environments)
        config.plugins.splice(config.plugins.findLastIndex(({ name }) => name === NAME) + 1, 0, ...others());
      await modules.start(root);
      if (!isBuild) modules.types?.check();
    },
    configureServer(server: DevServer) {
      followEdits(server, modules);
      servers++;
    },
    configureVitest(context: VitestContext) {
      modules.learn({ mayMeasureCoverage: !!context.vitest.config.coverage?.enabled });
      const define = context.defineCacheKeyGenerator ?? context.experimental_defineCacheKeyGenerator;
      define?.(({ id }) => modules.cacheKeyOf(id));
    },
  };
  return plugin;
}

export = symops;
