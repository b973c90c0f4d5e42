// A program of TypeScript 5.9 or 6, as the views see it.
import type TS from "typescript";
import { type Options, remember } from "../../compiler";
import { digest } from "../../system";
import { type CheckedProgram, checkedProgram } from "../checker/checker";
import { ImportGraph } from "../project/ImportGraph";
import { mayOverload } from "../project/may-overload";
import type { Sources } from "../project/Sources";
import { mayListRules } from "../view/rules";
import { fileInternals, programInternals } from "./internals";
import { isTemplateCheck } from "./neighbours/angular";
import { parsedTextOf } from "./neighbours/volar";
import { queriesOf5 } from "./queries";
import { optionsOfReferencedFiles } from "./references";

const mentions = new WeakMap<TS.SourceFile, boolean>();
const digests = new WeakMap<TS.SourceFile, string>();
const sources = new WeakMap<TS.Program, Sources>();
const checkers = new WeakMap<TS.Program, CheckedProgram>();

function overloadingFiles(program: TS.Program): TS.SourceFile[] {
  const mentionsIn = (file: TS.SourceFile): boolean =>
    !program.isSourceFileDefaultLibrary(file) && mayOverload(file.fileName, file.text);
  return program.getSourceFiles().filter((file) => remember(mentions, file, mentionsIn));
}

/** Whether any type in a program can have an operator method. */
export function canOverload(program: TS.Program): boolean {
  return overloadingFiles(program).length > 0;
}

/** The options that change only what the compiler prints. */
const REPORTS = /^(pretty|listFiles|listEmittedFiles|explainFiles|diagnostics|extendedDiagnostics)$/;

/** With `options` alone, the files of a referenced project keep that project's. */
export function sourcesOf(
  ts: typeof TS,
  program: TS.Program,
  options: Options | Sources["optionsOf"],
): Sources {
  if (sources.has(program)) return sources.get(program)!;
  const referenced = typeof options === "function" ? undefined : optionsOfReferencedFiles(program);
  const optionsOf =
    typeof options === "function" ? options : (name: string) => referenced!.get(name) ?? options;
  const overloading = overloadingFiles(program).map(({ fileName }) => fileName);
  const files = new Map(program.getSourceFiles().map((file) => [file.fileName, file]));
  sources.set(program, {
    files,
    setup: JSON.stringify(
      Object.entries(program.getCompilerOptions()).filter(([name]) => !REPORTS.test(name)),
    ),
    infersDeclarations: !program.getCompilerOptions().isolatedDeclarations,
    digestOf(fileName) {
      const file = files.get(fileName)!;
      return program.isSourceFileDefaultLibrary(file)
        ? undefined
        : remember(digests, file, () => digest(parsedTextOf(file)));
    },
    tree: (fileName) => files.get(fileName)!,
    textOf: parsedTextOf,
    optionsOf: (fileName) => (isTemplateCheck(fileName) ? { scope: "none" } : optionsOf(fileName)),
    overloading: () => overloading,
    graph: () => graphOf(ts, program),
  });
  return sources.get(program)!;
}

function graphOf(ts: typeof TS, program: TS.Program): ImportGraph {
  const edges: [importer: string, imported: string, place: number][] = [];
  for (const [path, reasons] of programInternals(program).getFileIncludeReasons()) {
    const imported = program.getSourceFileByPath(path);
    for (const { file, index = 0 } of reasons) {
      const importer = file && program.getSourceFileByPath(file);
      if (imported && importer) edges.push([importer.fileName, imported.fileName, index]);
    }
  }
  const isGlobal = (file: TS.SourceFile): boolean => {
    const { moduleAugmentations, commonJsModuleIndicator } = fileInternals(file);
    const isModule = ts.isExternalModule(file) || commonJsModuleIndicator || file.fileName.endsWith(".json");
    return !isModule || !!moduleAugmentations?.length || (!file.isDeclarationFile && mayListRules(file.text));
  };
  const namesOf = (files: readonly TS.SourceFile[]): string[] => files.map(({ fileName }) => fileName);
  return new ImportGraph(
    namesOf(program.getSourceFiles()),
    edges.sort((a, b) => a[2] - b[2]).map(([importer, imported]) => [importer, imported]),
    namesOf(program.getSourceFiles().filter(isGlobal)),
  );
}

export function checkedOf(ts: typeof TS, program: TS.Program): CheckedProgram {
  const root = (fileName: string): TS.Node => program.getSourceFile(fileName)!;
  return remember(checkers, program, () => checkedProgram(queriesOf5(ts, program), root));
}
