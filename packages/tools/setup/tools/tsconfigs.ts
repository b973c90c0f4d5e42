import { join, posix, relative } from "node:path";
import { foldersUpFrom, withSlashes } from "../../../system";
import type { Project } from "../Project";

interface Tsconfig {
  readonly extends?: string | string[];
  readonly files?: string[];
  readonly include?: string[];
  readonly references?: { path: string }[];
  readonly compilerOptions?: CompilerOptions;
}

interface CompilerOptions {
  readonly plugins?: object[];
  readonly [name: string]: unknown;
}

const GENERATED = /(^|\/)(\.\w|node_modules\/)/;

/** Such a tsconfig cannot be read in a fresh checkout. */
export function refersToGenerated(project: Project): boolean {
  return !!project.readJson<Tsconfig>("tsconfig.json").references?.some(({ path }) => GENERATED.test(path));
}

/** The tsconfigs of the package's own sources: not those that list only references or config files, or that a tool generates. */
export function tsconfigsOf(project: Project, first = "tsconfig.json"): string[] {
  const configs = new Set(project.has(first) ? [first] : []);
  for (const config of configs) {
    for (const { path } of project.readJson<Tsconfig>(config).references ?? []) {
      const file = posix.join(posix.dirname(config), path, path.endsWith(".json") ? "" : "tsconfig.json");
      if (!file.startsWith("../") && !GENERATED.test(file) && project.has(file)) configs.add(file);
    }
  }
  return [...configs].filter((config) => {
    const { files, include } = project.readJson<Tsconfig>(config);
    return (
      !(files || include) || [...(files ?? []), ...(include ?? [])].some((each) => !each.includes(".config."))
    );
  });
}

/** A tsconfig's `compilerOptions`, with those that it inherits. */
export function optionsIn(project: Project, config: string, seen: readonly string[] = []): CompilerOptions {
  const { compilerOptions, extends: bases = [] } = project.readJson<Tsconfig>(config);
  const inherited = [bases]
    .flat()
    .flatMap((base) => findBase(project, config, base) ?? [])
    .filter((file) => !seen.includes(file))
    .map((file) => optionsIn(project, file, [...seen, config]));
  return Object.assign({}, ...inherited, compilerOptions) as CompilerOptions;
}

export function hasOwnPlugins(project: Project, config: string): boolean {
  return !!project.readJson<Tsconfig>(config).compilerOptions?.plugins;
}

function findBase(project: Project, config: string, base: string): string | undefined {
  const folder = join(project.root, posix.dirname(config));
  for (const name of base.endsWith(".json") ? [base] : [`${base}.json`, `${base}/tsconfig.json`]) {
    const folders = name.startsWith(".")
      ? [folder]
      : foldersUpFrom(folder).map((each) => join(each, "node_modules"));
    const files = folders.map((each) => withSlashes(relative(project.root, join(each, name))));
    const file = files.find((each) => project.has(each));
    if (file) return file;
  }
  return undefined;
}
