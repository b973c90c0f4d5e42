// What the command line means, on every version of the compiler.
import type TS from "typescript";
import { SymopsError } from "../../compiler";
import type { Installation } from "../../types";

/** These measure or trace the compiler's one program, and symops has several. */
export const MEASUREMENTS = ["diagnostics", "extendedDiagnostics", "generateTrace", "generateCpuProfile"];

export function isBuild([first = ""]: readonly string[]): boolean {
  return /^--?(b|build)$/i.test(first);
}

export function refuseOptions(installation: Installation, options: object, names: readonly string[]): void {
  const name = names.find((each) => (options as TS.CompilerOptions)[each]);
  if (name)
    throw new SymopsError(
      `symops tsc cannot honour --${name} on TypeScript ${installation.version}. Leave it out.`,
    );
}
