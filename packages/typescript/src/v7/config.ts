import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, isAbsolute, resolve } from "node:path";
import type TS from "typescript";
import type { ResolvedOptions } from "../../../compiler/src";
import { optionsOfProject } from "../command-line";
import type { API, Config } from "./api";

export interface Project extends Config {
  readonly ours: ResolvedOptions;
  /** Its tsconfig, then those that it extends. */
  readonly configFiles: readonly string[];
}

/** Reads a tsconfig, or with none takes the command line's files. The command line's options win. */
export function readProject(api: API, configFile: string | undefined, line: Config): Project {
  const config = configFile ? api.parseConfigFile(configFile) : line;
  const options: TS.CompilerOptions = { ...config.options, ...line.options };
  for (const [name, value] of Object.entries(line.raw ?? {})) if (value === null) delete options[name];
  // The API keeps only the `name` of each plugin, so the entry is read from the files themselves.
  const configFiles = configFile ? extendedFiles(api, configFile, new Set()) : [];
  const plugins = configFiles
    .map((file) => api.readConfigFile(file).config?.compilerOptions?.plugins)
    .find((each) => each !== undefined);
  return { ...config, options, configFiles, ours: optionsOfProject(plugins, options) };
}

/** A tsconfig and all that it extends, those that win first. */
function extendedFiles(api: API, file: string, seen: Set<string>): string[] {
  if (seen.has(file)) return [];
  const bases = [api.readConfigFile(file).config?.extends ?? []]
    .flat()
    .filter((base) => typeof base === "string");
  const found = bases.reverse().flatMap((base) => findBase(base, file) ?? []);
  return [file, ...found.flatMap((base) => extendedFiles(api, base, new Set([...seen, file])))];
}

/** Nothing, for a base that cannot be found: the compiler reports that itself. */
function findBase(base: string, from: string): string | undefined {
  if (isAbsolute(base) || /^\.\.?[\\/]/.test(base)) {
    return [base, `${base}.json`]
      .map((name) => resolve(dirname(from), name))
      .find((file) => file.endsWith(".json") && existsSync(file));
  }
  const required = createRequire(from);
  for (const request of [base, `${base}.json`, `${base}/tsconfig.json`]) {
    try {
      const file = required.resolve(request);
      if (file.endsWith(".json")) return file;
    } catch {
      // The next spelling may resolve.
    }
  }
  return undefined;
}
