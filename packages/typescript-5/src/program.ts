import type TS from "typescript";
import type { ResolvedOptions, TypeOracle } from "../../compiler/src";
import { ProjectViews, type Sources, TypedFiles } from "../../project/src";
import type { Checked } from "../../type-view/src";
import { printWarnings } from "../../typescript-syntax/src";
import { stampVersions, typesAreTracked } from "./caches";
import { emitWithViews, type Settled } from "./emit";
import {
  checkInternals,
  DIAGNOSING,
  type Emit,
  innermostEmit,
  programInternals,
  replaceDiagnostics,
  replaceEmit,
} from "./internals";
import { mapDiagnostics } from "./map-diagnostics";
import { canOverload, checkedOf, sourcesOf } from "./sources";
import { createTransformer, holdsOurTransformer } from "./transformer";
import { type ParseCache, viewProgramFactory } from "./view-program";

interface Project {
  /** Its tsconfig and our options. */
  readonly key: string;
  readonly views: ProjectViews;
  readonly parsed: ParseCache;
}

/** A watching host makes program after program, and each finds the last one's views by a file that they share. */
const projects = new WeakMap<TS.SourceFile, Project>();
const extended = new WeakSet<TS.Program>();

function projectOf(ts: typeof TS, program: TS.Program, options: ResolvedOptions): Project {
  const key = JSON.stringify([program.getCompilerOptions().configFilePath, options]);
  // Declaration files are shared between the projects of a build, and would keep each one's views alive.
  const own = program.getSourceFiles().filter((file) => !file.isDeclarationFile);
  const earlier = own.map((file) => projects.get(file)).find((each) => each?.key === key);
  const project = earlier ?? { key, views: new ProjectViews(ts), parsed: new Map() };
  for (const file of own) projects.set(file, project);
  return project;
}

/**
 * Gives a program overloaded operators, in place. Its files and its checker stay the user's own, so other
 * transformers see what they expect; its diagnostics and declarations come from the view.
 */
export function extendProgram(
  ts: typeof TS,
  program: TS.Program,
  host: TS.CompilerHost | undefined,
  options: ResolvedOptions,
): TS.Program {
  if (extended.has(program)) return program;
  extended.add(program);
  checkInternals(ts);
  const emitStock = innermostEmit(program);
  const emitWith =
    (oracleOf?: (file: TS.SourceFile) => TypeOracle<TS.Node> | undefined): Emit =>
    (file, write, cancellation, only, transformers, ...rest) => {
      if (holdsOurTransformer(transformers))
        return emitStock(file, write, cancellation, only, transformers, ...rest);
      // A file that another transformer has made has no types.
      const oracleFor = (each: TS.SourceFile): TypeOracle<TS.Node> | undefined =>
        each === program.getSourceFile(each.fileName) ? oracleOf?.(each) : undefined;
      const before = [createTransformer(ts, options, oracleFor), ...(transformers?.before ?? [])];
      return emitStock(file, write, cancellation, only, { ...transformers, before }, ...rest);
    };

  const { noResolve, noLib, noCheck } = program.getCompilerOptions();
  if (noResolve && (noLib || noCheck)) {
    // `transpileModule` sees one file, so its types are not the true ones.
    replaceEmit(program, emitWith());
    return program;
  }

  for (const file of program.getSourceFiles()) printWarnings(ts, file);
  const { views, parsed } = projectOf(ts, program, options);
  const sources = sourcesOf(ts, program, options);
  views.update(sources);
  const mayUseTypes = typesAreTracked(ts, program, views);
  const settled = canOverload(program)
    ? checkThroughViews(ts, program, sources, views, viewProgramFactory(ts, program, host, views, parsed))
    : undefined;
  const typed = new TypedFiles(views, () => checkedOf(ts, settled?.().program ?? program));
  stampVersions(program, typed, options);
  const emit = emitWith((file) => (mayUseTypes(file) ? typed.of(file.fileName).typeOf : undefined));
  replaceEmit(program, settled ? emitWithViews(ts, program, emit, settled) : emit);
  return program;
}

/** Routes a program's diagnostics to its view. Nothing is checked until something is asked. */
function checkThroughViews(
  ts: typeof TS,
  original: TS.Program,
  sources: Sources,
  views: ProjectViews,
  build: (fresh?: boolean) => TS.Program,
): () => Settled {
  let program: TS.Program | undefined;
  const settled = (checksAll = false): Settled => {
    if (!program) {
      const check = (): Checked<TS.Node, TS.Type> => checkedOf(ts, build());
      views.update(sources);
      views.draft(check);
      // The order in which the checker meets types shows in the unions that it prints. So the check comes
      // before our questions, as it would in tsc, and is done anew in the rare case that a plan was wrong.
      if (checksAll) build(true).getSemanticDiagnostics();
      program = build(views.settle(check) && checksAll);
    }
    const programs = { original, view: program };
    return {
      views,
      program,
      mapDiagnostics: (diagnostics) => mapDiagnostics(ts, views, programs, diagnostics),
    };
  };

  for (const name of DIAGNOSING) {
    replaceDiagnostics(original, name, (file, cancellation) => {
      const view = settled(!file && name === "getSemanticDiagnostics");
      const diagnose = programInternals(view.program)[name];
      const files = file ? [file] : original.getSourceFiles();
      const found = files.flatMap(({ fileName }) =>
        diagnose(view.program.getSourceFile(fileName), cancellation),
      );
      return ts.sortAndDeduplicateDiagnostics(view.mapDiagnostics(found));
    });
  }
  return settled;
}
