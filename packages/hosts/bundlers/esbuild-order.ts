// In esbuild, the first `onLoad` that gives any result has the file, and no hook sees that result. So ours has to come
// last, and has to be handed what the others give.
import { resolve } from "node:path";
import type { BuildOptions, OnLoadArgs, OnLoadResult, Plugin, PluginBuild } from "esbuild";

/** `loaded` is another plugin's result, if one has taken the module. */
export type Finish = (args: OnLoadArgs, loaded?: OnLoadResult) => OnLoadResult | undefined;

/** By the options of each build that symops is in. A plugin's object may serve other builds too. */
const builds = new WeakMap<BuildOptions, { readonly finish: Finish; readonly last: Plugin }>();
const wrapped = new WeakSet<Plugin>();

/**
 * Calls `finish` for each file, after the plugins that are listed after `own` have been asked. A module that an earlier
 * plugin has taken fails the build, if it `matters`.
 */
export function loadLast(
  build: PluginBuild,
  own: object,
  given: Finish,
  matters: (file: string) => boolean,
): void {
  const plugins = build.initialOptions.plugins ?? [];
  const index = plugins.findIndex(({ setup }) => setup === (own as Plugin).setup);
  const seen = new Set<string>();
  const finish: Finish = (args, loaded) => {
    seen.add(args.path);
    return given(args, loaded);
  };
  const last =
    index < 0
      ? undefined
      : plugins
          .slice(index + 1)
          .filter(wrap)
          .at(-1);
  if (last) builds.set(build.initialOptions, { finish, last });
  else loadRest(build, finish);
  if (index > 0) refuseMissed(build, (file) => !seen.has(file) && matters(file));
}

/** Only the metafile lists what a build has loaded. */
function refuseMissed(build: PluginBuild, isMissed: (file: string) => boolean): void {
  const { absWorkingDir = "" } = build.initialOptions;
  build.initialOptions.metafile = true;
  build.onEnd((result) => {
    const modules = Object.entries(result.metafile?.inputs ?? {}).filter(([, { format }]) => format);
    const missed = modules.map(([path]) => resolve(absWorkingDir, path)).filter(isMissed);
    const errors = missed.map((file) => ({
      text: `symops: an earlier plugin has loaded ${file}, so its operators are not rewritten. List symops() first, or put the file in "exclude".`,
    }));
    return { errors };
  });
}

function loadRest(build: PluginBuild, finish: Finish): void {
  build.onLoad({ filter: /./, namespace: "file" }, (args) => finish(args));
}

/** False for a plugin that cannot be changed. */
function wrap(plugin: Plugin): boolean {
  const { setup } = plugin;
  if (wrapped.has(plugin)) return true;
  const isSet = Reflect.set(plugin, "setup", async (build: PluginBuild) => {
    const ours = builds.get(build.initialOptions);
    if (!ours) return setup(build);
    const onLoad: PluginBuild["onLoad"] = (options, load) =>
      build.onLoad(options, async (args) => {
        const loaded = await load(args);
        return loaded && args.namespace === "file" ? ours.finish(args, loaded) : loaded;
      });
    await setup({ ...build, onLoad });
    if (ours.last === plugin) loadRest(build, ours.finish);
  });
  if (isSet) wrapped.add(plugin);
  return isSet;
}
