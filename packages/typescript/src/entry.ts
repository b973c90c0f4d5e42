import { type ResolvedOptions, resolveOptions } from "../../core/src/options";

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
export function optionsOfEntry(entry: object): ResolvedOptions {
  return resolveOptions(
    Object.fromEntries(Object.entries(entry).filter(([name]) => !HOST_KEYS.includes(name))),
  );
}
