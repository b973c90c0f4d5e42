// `symops/typescript`
import type TS from "typescript";
import { SymopsError } from "../../compiler";
import { ENTRY, extendProgram, optionsOfEntry } from "../../types";

/** The program transformer that ts-patch loads. */
function transformProgram(
  program: TS.Program,
  host: TS.CompilerHost | undefined,
  entry: object,
  extras: { ts: typeof TS },
): TS.Program {
  // Without `transformProgram`, ts-patch calls this after the check, with other arguments.
  if (!extras?.ts) {
    throw new SymopsError(
      `the tsconfig entry needs "transformProgram": true. In compilerOptions.plugins, write:\n  ${ENTRY}`,
    );
  }
  return extendProgram(
    extras.ts,
    program,
    host,
    optionsOfEntry(entry, program.getCompilerOptions().configFilePath),
  );
}

export = transformProgram;
