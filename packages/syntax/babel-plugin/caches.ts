// How the tools that cache Babel's output learn that symops has been upgraded, or that a config has changed.
import type { ConfigAPI } from "@babel/core";
import { BUILD, BUILD_FILES, configsAround, keyOfConfigs, stateOfFiles } from "../../system";

/** Babel's types lack this method. */
type WithDependencies = ConfigAPI & { addExternalDependency(file: string): void };

let configs: string[] | undefined;

/** No cache says which file is in hand, so all of the project's configs count. They are looked for once a process. */
function projectConfigs(): string[] {
  return (configs ??= configsAround(process.cwd()));
}

/**
 * babel-loader watches the files that a plugin names, and hands them on to webpack.
 * A config that does not exist yet cannot be named: one missing file makes every look-up in its `cacheDirectory` fail.
 */
export function addDependencies(api: ConfigAPI): void {
  // Babel takes dependencies only from a plugin whose own instance can be invalidated.
  api.cache.using(() => BUILD);
  const isLoader = api.caller((caller) => !!caller?.name.includes("loader"));
  for (const file of [...BUILD_FILES, ...(isLoader ? projectConfigs() : [])])
    (api as WithDependencies).addExternalDependency(file);
}

let last: { states: string; key: string } | undefined;

/**
 * babel-jest and @babel/register key each file on Babel's options as JSON, which omits a function unless it has
 * `toJSON`. The options of the first hold the plugin's function, and those of the second its `pre`.
 */
export function withCacheKey<F extends object>(target: F): F {
  const toJSON = (): string => {
    const states = stateOfFiles(projectConfigs());
    if (last?.states !== states) last = { states, key: keyOfConfigs(projectConfigs()) };
    return `symops@${BUILD}+${last.key}`;
  };
  return Object.assign(target, { toJSON });
}
