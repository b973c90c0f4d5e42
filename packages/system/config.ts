// symops.config.json: the nearest one above a file gives its options in every host.
import { dirname, join, resolve } from "node:path";
import { checkOptions, type Options, type ResolvedOptions, resolveOptions, SymopsError } from "../compiler";
import { readText, stateOf, statsOf, withSlashes } from "./files";
import { foldersUpFrom } from "./folders";
import { patternMatcher, unmatchedPattern } from "./globs";
import { parseJson } from "./json";
import { throughLink } from "./links";
import { refuseManifestField } from "./manifests";

export const CONFIG_FILE = "symops.config.json";

/** What a host was given in its own place. Each key that it has wins over the config's. */
export interface HostOptions extends Partial<ResolvedOptions> {
  readonly include?: unknown;
  readonly exclude?: unknown;
}

export interface Config {
  readonly file: string;
  readonly options: Options;
  readonly include?: (file: string) => boolean;
  readonly exclude?: (file: string) => boolean;
  /** The scripts of package.json that do not need symops. */
  readonly ignoreScripts: readonly string[];
}

/** A file's options. Its `scope` is `"none"` if the config leaves it out. */
export function optionsFor(
  file: string,
  given: HostOptions = {},
  findConfig: (folder: string) => Config | undefined = configOfFolder,
): ResolvedOptions {
  const real = throughLink(resolve(file));
  const config = findConfig(dirname(real));
  const options = resolveOptions({
    scope: given.scope ?? config?.options.scope,
    unmatched: given.unmatched ?? config?.options.unmatched,
    uncompiled: given.uncompiled ?? config?.options.uncompiled,
    fuse: given.fuse ?? config?.options.fuse,
  });
  const path = withSlashes(real);
  const isIncluded = given.include || (config?.include?.(path) ?? true);
  const isExcluded = !given.exclude && config?.exclude?.(path);
  return isIncluded && !isExcluded ? options : { ...options, scope: "none" };
}

/** The config that counts in a folder, as it now is on the disk. `onLook` is told what a watcher must follow. */
export function configOfFolder(folder: string, onLook?: (paths: string[]) => void): Config | undefined {
  refuseManifestField(folder);
  const paths = configPathsOf(folder);
  onLook?.(paths);
  const file = paths.at(-1)!;
  const state = stateOf(statsOf(file));
  if (state && parsed.get(file)?.state !== state) parsed.set(file, { state, config: readConfig(file) });
  return state ? parsed.get(file)!.config : undefined;
}

const parsed = new Map<string, { state: string; config: Config }>();

/** What a watcher must follow for some files: the configs that count, and each place where a nearer one could appear. */
export function configPathsFor(files: readonly string[]): string[] {
  const folders = new Set(files.map((file) => dirname(throughLink(resolve(file)))));
  return [...new Set([...folders].flatMap(configPathsOf).map(withSlashes))];
}

export function configPathsOf(folder: string): string[] {
  const paths = foldersUpFrom(folder).map((each) => join(each, CONFIG_FILE));
  return paths.slice(0, paths.findIndex(statsOf) + 1 || undefined);
}

function readConfig(file: string): Config {
  const given = parseJson(readText(file), file);
  const options = checkOptions(given, ["include", "exclude", "ignoreScripts", "$schema"], file);
  const matcher = (key: "include" | "exclude"): Config[typeof key] => {
    const value = (given as HostOptions)[key];
    const globs = value === undefined ? [] : [value].flat();
    if (!globs.every((each) => typeof each === "string" && each)) {
      const reason = `option "${key}" cannot be ${JSON.stringify(value)}. It takes a glob, or an array of globs.`;
      throw new SymopsError(reason, { file });
    }
    const folder = dirname(file);
    for (const glob of globs as string[]) {
      const warning = unmatchedPattern(key, glob, [folder], folder);
      if (warning) console.warn(`symops: ${file}: warning: ${warning}`);
    }
    const matchers = (globs as string[]).map((glob) => patternMatcher(glob, folder));
    return globs.length ? (path) => matchers.some((matches) => matches(path)) : undefined;
  };
  const { ignoreScripts = [] } = given as Partial<Config>;
  if (!Array.isArray(ignoreScripts) || !ignoreScripts.every((each) => typeof each === "string")) {
    const reason = `option "ignoreScripts" cannot be ${JSON.stringify(ignoreScripts)}. It takes an array of the names of scripts.`;
    throw new SymopsError(reason, { file });
  }
  return { file, options, ignoreScripts, include: matcher("include"), exclude: matcher("exclude") };
}
