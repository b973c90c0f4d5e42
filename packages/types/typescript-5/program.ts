import type TS from "typescript";
import type { Options, Settings } from "../../compiler";
import { printWarnings } from "../../syntax";
import { during, Inputs } from "../../system";
import { printAdapterWarnings } from "../project/adapter-warnings";
import type { ProjectViews } from "../project/ProjectViews";
import { TypedFiles } from "../project/TypedFiles";
import { markBuildInfo } from "./build-info";
import { CachedTypes } from "./CachedTypes";
import { extendVersions, typesAreTracked, watchConfigs } from "./caches";
import { emitWithViews, type Settled } from "./emit";
import {
  checkInternals,
  DIAGNOSING,
  type Emit,
  innermostEmit,
  isSolutionBuild,
  programInternals,
  replaceDiagnostics,
  replaceEmit,
} from "./internals";
import { mapDiagnostics } from "./map-diagnostics";
import { ProgramViews } from "./ProgramViews";
import { checkedOf } from "./sources";
import {
  adaptersByFile,
  createTransformer,
  type FileTypes,
  holdsOurTransformer,
  optionsOfSource,
} from "./transformer";

interface ProjectState {
  /** Its tsconfig and the options in that. */
  readonly key: string;
  readonly viewed: ProgramViews;
  readonly configs: Inputs;
}

/** A watching host makes program after program, and each finds the last one's views by a file that they share. */
const projects = new WeakMap<TS.SourceFile, ProjectState>();
const extended = new WeakSet<TS.Program>();

function projectOf(ts: typeof TS, program: TS.Program, options: Options): ProjectState {
  const key = JSON.stringify([program.getCompilerOptions().configFilePath, options]);
  // Declaration files are shared between the projects of a build, and would keep each one's views alive.
  const own = program.getSourceFiles().filter((file) => !file.isDeclarationFile);
  const earlier = own.map((file) => projects.get(file)).find((each) => each?.key === key);
  const project = earlier ?? { key, viewed: new ProgramViews(ts), configs: new Inputs() };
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
  options: Options,
): TS.Program {
  if (extended.has(program)) return program;
  extended.add(program);
  checkInternals(ts);
  const emitStock = innermostEmit(program);
  const emitWith =
    (views?: ProjectViews, typesOf?: (file: TS.SourceFile) => FileTypes): Emit =>
    (file, write, cancellation, only, transformers, ...rest) => {
      if (holdsOurTransformer(transformers)) {
        if (file && views?.get(file.fileName)) adaptersByFile.set(file, typesOf?.(file).adapters);
        return emitStock(file, write, cancellation, only, transformers, ...rest);
      }
      // A file that another transformer has made has no types.
      const typesFor = (each: TS.SourceFile): FileTypes | undefined =>
        each === program.getSourceFile(each.fileName) ? typesOf?.(each) : undefined;
      const optionsOf = (name: string): Settings => ({
        ...optionsOfSource(name, options),
        hasOtherTransformer: !!(transformers?.before?.length || transformers?.after?.length),
      });
      const before = [createTransformer(ts, optionsOf, typesFor), ...(transformers?.before ?? [])];
      return during("emitting", () =>
        emitStock(file, write, cancellation, only, { ...transformers, before }, ...rest),
      );
    };

  const { noResolve, noLib, noCheck } = program.getCompilerOptions();
  if (noResolve && (noLib || noCheck)) {
    // `transpileModule` sees one file, so its types are not the true ones.
    replaceEmit(program, emitWith());
    return program;
  }

  for (const file of program.getSourceFiles()) printWarnings(ts, file);
  const { viewed, configs } = projectOf(ts, program, options);
  const { views } = viewed;
  // An older program may still be asked, after the views have gone on to a newer one.
  const current = (): ProgramViews => {
    if (viewed.original !== program) viewed.update(program, options, host);
    return viewed;
  };
  const isFirst = !viewed.original;
  current();
  if (isSolutionBuild(program)) markBuildInfo(ts, program, views.configPaths);
  if (program.getCompilerOptions().watch) watchConfigs(program, views, configs);
  const mayUseTypes = typesAreTracked(ts, program, views);
  // The views may have gone on to a newer program, which the cache does not describe.
  const save = (): void => void (viewed.original === program && cached.save());
  const settled = views.canOverload ? checkThroughViews(ts, program, current, save) : undefined;
  const typed = new TypedFiles(views, () => checkedOf(ts, settled?.().program ?? program));
  const cached = new CachedTypes(ts, program, views, typed, isFirst);
  extendVersions(program, views);
  const emit = emitWith(views, (file) =>
    mayUseTypes(file) ? cached.of(file.fileName) : { adapters: typed.adaptersOf(file.fileName) },
  );
  const emitAll = settled ? emitWithViews(ts, program, emit, settled) : emit;
  replaceEmit(program, (file, ...rest) => {
    const result = emitAll(file, ...rest);
    if (!file) save();
    return result;
  });
  return program;
}

/** Routes a program's diagnostics to its view. Nothing is checked until something is asked. */
function checkThroughViews(
  ts: typeof TS,
  original: TS.Program,
  current: () => ProgramViews,
  onSettled: () => void,
): () => Settled {
  const { views } = current();
  let program: TS.Program | undefined;
  const settled = (checksAll = false): Settled => {
    if (!program) {
      const { build, check } = current();
      views.draft(check);
      // The order in which the checker meets types shows in the unions that it prints. So the check comes
      // before our questions, as it would in tsc, and is done anew in the rare case that a plan was wrong.
      if (checksAll) during("checking types", () => build(true).getSemanticDiagnostics());
      program = build(views.settle(check) && checksAll);
      onSettled();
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
      const found = during("checking types", () =>
        files.flatMap(({ fileName }) => diagnose(view.program.getSourceFile(fileName), cancellation)),
      );
      for (const { fileName } of name === "getSemanticDiagnostics" ? files : [])
        printAdapterWarnings(views, fileName, () => checkedOf(ts, view.program));
      return ts.sortAndDeduplicateDiagnostics(view.mapDiagnostics(found));
    });
  }
  return settled;
}
