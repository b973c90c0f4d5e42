import type TS from "typescript";
import { checkOptions, type Options, SymopsError } from "../../compiler";

export const ENTRY =
  '{ "name": "symops/editor", "transform": "symops/typescript", "transformProgram": true }';

/** What ts-patch and tsserver read from the same tsconfig entry. */
const HOST_KEYS = [
  "name",
  "transform",
  "transformProgram",
  "import",
  "type",
  "after",
  "afterDeclarations",
  "isEsm",
  "tsConfig",
  "resolvePathAliases",
  "global",
];

/** Checks our options in an entry of `compilerOptions.plugins`. */
export function optionsOfEntry(entry: object, configFile: unknown): Options {
  try {
    return checkOptions(
      Object.fromEntries(Object.entries(entry).filter(([name]) => !HOST_KEYS.includes(name))),
    );
  } catch (error) {
    throw new SymopsError(
      `${(error as SymopsError).reason} See compilerOptions.plugins in ${String(configFile ?? "the tsconfig")}.`,
      { cause: error },
    );
  }
}

interface Entry {
  readonly name?: string;
  readonly transform?: string;
}

export function entriesOf(plugins: unknown): Entry[] {
  return Array.isArray(plugins) ? (plugins as Entry[]) : [];
}

export function isOurs({ name, transform }: Entry): boolean {
  return name === "symops/editor" || transform === "symops/typescript";
}

/** Our options, from a project's `plugins`. Without an entry of ours, they are the defaults. */
export function optionsInTsconfig(options: TS.CompilerOptions, plugins: unknown = options.plugins): Options {
  return optionsOfEntry(entriesOf(plugins).find(isOurs) ?? {}, options.configFilePath);
}

/** Our options, for a project that the command is to compile. It cannot run the project's other transformers. */
export function optionsOfProject(options: TS.CompilerOptions, plugins: unknown = options.plugins): Options {
  const other = entriesOf(plugins).find((entry) => entry.transform && !isOurs(entry));
  if (other && !options.noEmit) {
    throw new SymopsError(
      `${String(options.configFilePath)} lists the transformer "${other.transform}", which symops tsc cannot run. Build with tspc, or check with --noEmit.`,
    );
  }
  return optionsInTsconfig(options, plugins);
}
