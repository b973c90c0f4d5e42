// All that symops uses of TypeScript 5.9 and 6 beyond their declared API, and every change that it makes to
// one of the compiler's objects. `checkInternals` runs first, and refuses a version on which one no longer holds.
import type TS from "typescript";
import { importsOf } from "../../syntax";
import { checkAssumptions, checkVersion, hasMethods } from "../../system";

/** `Program.emit` as the compiler has it. `only` is also 0 for JavaScript, 1 for declarations, 2 for a signature. */
export type Emit = (
  file?: TS.SourceFile,
  write?: TS.WriteFileCallback,
  cancellation?: TS.CancellationToken,
  only?: boolean | number,
  transformers?: TS.CustomTransformers,
  forceDeclarations?: boolean,
  skipBuildInfo?: boolean,
) => TS.EmitResult;

export type Diagnose = (
  file?: TS.SourceFile,
  cancellation?: TS.CancellationToken,
) => readonly TS.Diagnostic[];

/** The methods of a program that run the checker. The builder of an incremental build calls the second. */
export const DIAGNOSING = [
  "getSemanticDiagnostics",
  "getBindAndCheckDiagnostics",
  "getDeclarationDiagnostics",
  "getSuggestionDiagnostics",
] as const;
type Diagnosing = (typeof DIAGNOSING)[number];

/** The questions of tsc's emitter that would make a checker type a whole file. */
export interface Resolver {
  markLinkedReferences(node: TS.Node): void;
  isReferencedAliasDeclaration(node: TS.Node, checkChildren?: boolean): boolean;
  getConstantValue(node: TS.Node): unknown;
}

interface Functions {
  executeCommandLine(system: TS.System, onProgram: () => void, args: readonly string[]): void;
  /** The `module` option, with the default that differs between versions. */
  getEmitModuleKind(options: TS.CompilerOptions): TS.ModuleKind;
  /** The result of an emit that `noEmit` or `noEmitOnError` stops. */
  handleNoEmitOptions(program: TS.Program, ...rest: Parameters<Emit>): TS.EmitResult | undefined;
}

interface ProgramInternals extends Record<Diagnosing, Diagnose> {
  /** Why each file is in the program, which gives the import graph. */
  getFileIncludeReasons(): Map<TS.Path, { file?: TS.Path; index?: number }[]>;
  /** Lets a view take the resolutions of the user's file, in place of making them again. */
  getResolvedModule(
    file: TS.SourceFile,
    name: string,
    mode: TS.ResolutionMode,
  ): TS.ResolvedModuleWithFailedLookupLocations | undefined;
  /** Whether a file is read in place of the declarations that its own project emits. */
  isSourceOfProjectReferenceRedirect(fileName: string): boolean;
  /** A watcher makes a new program once one of these exists. */
  getMissingFilePaths(): Map<string, string>;
  /** The very same table for as long as no resolution changes. */
  resolvedModules: unknown;
  /** Where output goes when `emit` is given no callback. */
  writeFile: TS.WriteFileCallback;
  emit: Emit;
  /** ts-patch keeps the compiler's `emit` here, and wraps it to add the other transformers. */
  originalEmit?: Emit;
}

interface FileInternals {
  /** With the next: whether every file can see this one's declarations. */
  moduleAugmentations?: unknown[];
  commonJsModuleIndicator?: unknown;
  /** Set by `@ts-nocheck` and `@ts-check`. */
  checkJsDirective?: unknown;
  /** A program holds a stand-in for each second copy of a package. */
  redirectInfo?: { unredirected: TS.SourceFile };
  /** A builder or a language service tells by this whether the file has changed. */
  version?: string;
  /** The language of a file whose extension does not say, such as a `.vue` file. */
  scriptKind?: TS.ScriptKind;
  /** Only a language service sets this. */
  scriptSnapshot?: unknown;
}

interface CheckerInternals {
  getEmitResolver(file?: TS.SourceFile, cancellation?: unknown, skipCheck?: boolean): Resolver;
}

export const functionsOf = (ts: typeof TS): Functions => ts as unknown as Functions;
export const programInternals = (program: TS.Program): ProgramInternals =>
  program as unknown as ProgramInternals;
export const fileInternals = (file: TS.SourceFile): Readonly<FileInternals> => file as FileInternals;
const checkerOf = (program: TS.Program): CheckerInternals =>
  program.getTypeChecker() as unknown as CheckerInternals;

/** A copy of a node that keeps its original, so the emitter still rewrites an imported name. */
export function cloneNode<T extends TS.Node>(factory: TS.NodeFactory, node: T): T {
  return (factory as unknown as { cloneNode(node: T): T }).cloneNode(node);
}

/** A name that the emitter looks up from a node, and so rewrites if it is an import. It makes `React` in this way. */
export function identifierAt(ts: typeof TS, name: string, place: TS.Node): TS.Identifier {
  return Object.assign(ts.factory.createIdentifier(name), {
    flags: ts.NodeFlags.None,
    parent: ts.getOriginalNode(place),
  });
}

/** Has a program read a referenced project from its sources. Only watching hosts declare this. */
export function readingSourcesOfReferences(host: TS.CompilerHost): TS.CompilerHost {
  return Object.assign(host, { useSourceOfProjectReferenceRedirect: () => true });
}

/** A host for a second program, which reads referenced projects in the same way as this one. */
export function hostLike(ts: typeof TS, program: TS.Program): TS.CompilerHost {
  const host = ts.createCompilerHost(program.getCompilerOptions());
  const { isSourceOfProjectReferenceRedirect } = programInternals(program);
  const readsSources = program
    .getSourceFiles()
    .some(({ fileName }) => isSourceOfProjectReferenceRedirect(fileName));
  return readsSources ? readingSourcesOfReferences(host) : host;
}

/** Whether `tsc --build` has made a program. */
export function isSolutionBuild(program: TS.Program): boolean {
  return !!program.getCompilerOptions().tscBuild;
}

/** Changes what is written to the .tsbuildinfo. A builder gives the program the function that makes it. */
export function changeBuildInfo(
  program: TS.Program,
  change: (info: Record<string, unknown>) => object,
): void {
  let own: () => Record<string, unknown>;
  Object.defineProperty(program, "getBuildInfo", {
    get: () => own && (() => change(own())),
    set: (given: typeof own) => (own = given),
  });
}

/** A copy of a program's options, with the tsconfig's tree, which is not enumerable. */
export function copyOptions(options: TS.CompilerOptions, changes: TS.CompilerOptions): TS.CompilerOptions {
  return Object.defineProperty({ ...options, ...changes }, "configFile", { value: options.configFile });
}

/** Overrides for a copy of a watching host, which must not take the view's program for the user's. */
export const NO_WATCH_HOOKS = {
  onReleaseOldSourceFile: undefined,
  onReleaseParsedCommandLine: undefined,
  hasInvalidatedResolutions: undefined,
};

/** The diagnostics that go with a written declaration file. The builder reads them from the same object. */
export function mapWrittenDiagnostics(
  data: TS.WriteFileCallbackData | undefined,
  map: (diagnostics: readonly TS.Diagnostic[]) => TS.Diagnostic[],
): void {
  const details = data as { diagnostics?: readonly TS.Diagnostic[] } | undefined;
  if (details?.diagnostics) details.diagnostics = map(details.diagnostics);
}

/** A program's `emit`, without the transformers that ts-patch adds. */
export function innermostEmit(program: TS.Program): Emit {
  const { originalEmit, emit } = programInternals(program);
  return originalEmit ?? emit;
}

/** Replaces `innermostEmit`, so that our transformer comes before all others. No host offers a hook for that. */
export function replaceEmit(program: TS.Program, emit: Emit): void {
  programInternals(program)["originalEmit" in program ? "originalEmit" : "emit"] = emit;
}

/** Hosts keep the program that they made, so its diagnostics can only be changed in place. */
export function replaceDiagnostics(program: TS.Program, name: Diagnosing, diagnose: Diagnose): void {
  programInternals(program)[name] = diagnose;
}

/** Checks a file, which marks the imports that it uses, and gives the emitter's resolver. */
export function emitResolver(program: TS.Program, file: TS.SourceFile): Resolver {
  return checkerOf(program).getEmitResolver(file);
}

/** Changes what the emitter is told, so that it need not check a file whose view has been checked. */
export function wrapEmitResolver(program: TS.Program, wrap: (own: Resolver) => Resolver): void {
  const checker = checkerOf(program);
  const { getEmitResolver } = checker;
  checker.getEmitResolver = (...rest) => wrap(getEmitResolver(...rest));
}

/** The only way to have a builder write a file again. */
export function setVersion(file: TS.SourceFile, version: string): void {
  (file as FileInternals).version = version;
}

/** Runs one emit under other options. The emitter reads them from the program, which has no setter. */
export function withOptions<R>(program: TS.Program, changes: TS.CompilerOptions, action: () => R): R {
  const options = program.getCompilerOptions();
  const before = { ...options };
  Object.assign(options, changes);
  try {
    return action();
  } finally {
    for (const name of Object.keys(changes)) {
      if (name in before) options[name] = before[name];
      else delete options[name];
    }
  }
}

const checked = new WeakSet<object>();

/** Tries the internals on a program of two lines, once for each copy of the compiler. */
export function checkInternals(ts: typeof TS): void {
  if (checked.has(ts)) return;
  checkEmitInternals(ts);
  const texts: Record<string, string> = {
    "/a.ts": '// @ts-nocheck\nimport "./b"; declare global {}',
    "/b.js": "exports.b = 1;",
  };
  const program = ts.createProgram(
    ["/a.ts"],
    { noLib: true, allowJs: true, types: [] },
    {
      getSourceFile: (name, settings) => ts.createSourceFile(name, texts[name], settings),
      fileExists: (name) => name in texts,
      readFile: (name) => texts[name],
      writeFile() {},
      getDefaultLibFileName: () => "lib.d.ts",
      getCurrentDirectory: () => "/",
      getCanonicalFileName: (name) => name,
      useCaseSensitiveFileNames: () => true,
      getNewLine: () => "\n",
    },
  );
  const internals = programInternals(program);
  const file = fileInternals(program.getSourceFile("/a.ts")!);
  const resolver = checkerOf(program).getEmitResolver?.(undefined, undefined, true);
  checkAssumptions("TypeScript", ts.version, {
    ...hasMethods(ts, "ts", ["handleNoEmitOptions"]),
    ...hasMethods(program, "Program", [
      "getMissingFilePaths",
      ...DIAGNOSING,
      "getResolvedModule",
      "isSourceOfProjectReferenceRedirect",
      "writeFile",
    ]),
    ...hasMethods(resolver, "EmitResolver", [
      "markLinkedReferences",
      "isReferencedAliasDeclaration",
      "getConstantValue",
    ]),
    "Program.getFileIncludeReasons":
      internals.getFileIncludeReasons?.().get("/b.js" as TS.Path)?.[0].file === "/a.ts",
    "Program.resolvedModules": internals.resolvedModules,
    "SourceFile.moduleAugmentations": file.moduleAugmentations?.length,
    "SourceFile.imports": importsOf(program.getSourceFile("/a.ts")!)?.length,
    "SourceFile.scriptKind": file.scriptKind,
    "SourceFile.checkJsDirective": file.checkJsDirective,
    "SourceFile.commonJsModuleIndicator": fileInternals(program.getSourceFile("/b.js")!)
      .commonJsModuleIndicator,
  });
  checked.add(ts);
}

/** The part that a transformer with no program needs. */
export function checkEmitInternals(ts: typeof TS): void {
  checkVersion("typescript", ts.version);
  checkAssumptions("TypeScript", ts.version, {
    ...hasMethods(ts, "ts", ["getEmitModuleKind"]),
    ...hasMethods(ts.factory, "NodeFactory", ["cloneNode"]),
  });
}

/** Does what `bin/tsc` does. */
export function runCommandLine(ts: typeof TS, args: readonly string[]): void {
  checkAssumptions("TypeScript", ts.version, hasMethods(ts, "ts", ["executeCommandLine"]));
  (ts.sys as { setBlocking?(): void }).setBlocking?.();
  functionsOf(ts).executeCommandLine(ts.sys, () => {}, args);
}

/** Has a watcher make a new program once a file appears. */
export function watchMissingFile(program: TS.Program, fileName: string): void {
  const internals = programInternals(program);
  const missing = new Map(internals.getMissingFilePaths()).set(fileName, fileName);
  internals.getMissingFilePaths = () => missing;
}
