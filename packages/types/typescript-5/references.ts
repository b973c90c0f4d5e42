import type TS from "typescript";
import type { Options } from "../../compiler";
import { optionsInTsconfig } from "../project/tsconfig-entry";

/** The projects that a program refers to, directly or through others. */
export function allReferences(program: TS.Program): TS.ResolvedProjectReference[] {
  const found = new Set(program.getResolvedProjectReferences());
  for (const reference of found) for (const next of reference?.references ?? []) found.add(next);
  return [...found].filter((reference) => !!reference);
}

/** An editor reads a referenced project from its sources, which then keep that project's options. */
export function optionsOfReferencedFiles(program: TS.Program): Map<string, Options> {
  const options = new Map<string, Options>();
  for (const { commandLine } of allReferences(program)) {
    const own = optionsInTsconfig(commandLine.options);
    for (const fileName of commandLine.fileNames) options.set(fileName, own);
  }
  for (const fileName of program.getRootFileNames()) options.delete(fileName);
  return options;
}

/** The declaration files of the projects that a program refers to only through others. */
export function indirectOutputs(ts: typeof TS, program: TS.Program): TS.SourceFile[] {
  const direct = program.getResolvedProjectReferences() ?? [];
  return allReferences(program)
    .filter((reference) => !direct.includes(reference))
    .flatMap(({ commandLine }) =>
      commandLine.fileNames.flatMap((name) =>
        ts.getOutputFileNames(commandLine, name, !ts.sys.useCaseSensitiveFileNames),
      ),
    )
    .flatMap((name) => program.getSourceFile(name) ?? []);
}
