import { parseTsconfig, type TsConfigJson } from "get-tsconfig";

/** A tsconfig's options, with those that it inherits, for code that loads no compiler. None, if it cannot be read. */
export function compilerOptionsOf(tsconfig: string): TsConfigJson.CompilerOptions {
  try {
    return parseTsconfig(tsconfig).compilerOptions ?? {};
  } catch {
    // It may extend a file that a framework has yet to generate.
    return {};
  }
}
