import type TS from "typescript";
import {
  generatedText,
  ownFile,
  type ProgramViews,
  resolveAsIn,
  sameTexts,
  viewOptions,
  viewRoots,
} from "../../typescript/src";

type File = TS.SourceFile & { version: string };

/** What the view's service may ask of the real project. The rest would disturb that project's caches. */
const SHARED = [
  "getCurrentDirectory",
  "getDefaultLibFileName",
  "useCaseSensitiveFileNames",
  "getNewLine",
  "getCancellationToken",
  "getLocalizedDiagnosticMessages",
  "readFile",
  "fileExists",
  "directoryExists",
  "getDirectories",
  "readDirectory",
  "realpath",
  "getProjectReferences",
  "getParsedCommandLine",
  "useSourceOfProjectReferenceRedirect",
  "log",
  "getGlobalTypingsCacheLocation",
  "getPackageJsonsVisibleToFile",
  "getNearestAncestorDirectoryWithPackageJson",
  "getPackageJsonAutoImportProvider",
  "getModuleResolutionCache",
  "isKnownTypesPackageName",
  "getScriptKind",
];

export interface ViewService {
  readonly service: TS.LanguageService;
  /** The program of the views as they now are. */
  build(original: TS.Program): TS.Program;
}

/** A second language service, over the views. It shares each file whose view is its own text with the first. */
export function createViewService(
  ts: typeof TS,
  project: TS.LanguageServiceHost,
  views: ProgramViews,
): ViewService {
  let original: TS.Program;
  let options: TS.CompilerOptions;
  let resolutions: unknown;
  let version = 0;
  let built = new Map<string, string>();
  let texts = new Map<string, { text: string; version: string; file?: File }>();

  const fileOf = (
    fileName: string,
    settings: TS.CreateSourceFileOptions | TS.ScriptTarget = ts.ScriptTarget.Latest,
  ): File => {
    const entry = texts.get(fileName);
    if (!entry) return ownFile(original, fileName) as File;
    const snapshot = ts.ScriptSnapshot.fromString(entry.text);
    return (entry.file ??= ts.createLanguageServiceSourceFile(
      fileName,
      snapshot,
      settings,
      entry.version,
      false,
      project.getScriptKind?.(fileName),
    ) as File);
  };
  const acquire: TS.DocumentRegistry["acquireDocumentWithKey"] = (
    fileName,
    _path,
    _host,
    _key,
    _snapshot,
    _version,
    _kind,
    settings,
  ) => fileOf(fileName, settings);
  const registry: Partial<TS.DocumentRegistry> = {
    acquireDocumentWithKey: acquire,
    updateDocumentWithKey: acquire,
    releaseDocumentWithKey() {},
    getKeyForCompilationSettings: () => "" as TS.DocumentRegistryBucketKey,
  };

  const real = project as unknown as Record<string, ((...rest: unknown[]) => unknown) | undefined>;
  const host = {
    ...Object.fromEntries(SHARED.map((name) => [name, real[name]?.bind(project)])),
    jsDocParsingMode: project.jsDocParsingMode,
    getProjectVersion: () => String(version),
    getCompilationSettings: () => options,
    getScriptFileNames: () => viewRoots(original),
    getScriptVersion: (fileName: string) =>
      (texts.get(fileName) ?? (original.getSourceFile(fileName) as File | undefined))?.version ?? "",
    getScriptSnapshot(fileName: string) {
      const text = (texts.get(fileName) ?? original.getSourceFile(fileName))?.text;
      return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
    },
    resolveModuleNameLiterals: (...rest: Parameters<ReturnType<typeof resolveAsIn>>) =>
      resolveAsIn(original)(...rest),
    hasInvalidatedResolutions: () => resolutionsOf(original) !== resolutions,
  };
  const service = ts.createLanguageService(
    host as unknown as TS.LanguageServiceHost,
    registry as TS.DocumentRegistry,
  );

  const build = (program: TS.Program): TS.Program => {
    const wanted = generatedText(ts, program, views);
    if (program !== original || !sameTexts(wanted, built)) {
      built = wanted;
      if (program.getCompilerOptions() !== original?.getCompilerOptions()) {
        options = viewOptions(program);
        texts.clear();
      }
      original = program;
      version++;
      const kept = (name: string, text: string): boolean => {
        const entry = texts.get(name);
        return (
          entry?.text === text &&
          (!program.getSourceFile(name) ||
            entry.file?.impliedNodeFormat === program.getSourceFile(name)!.impliedNodeFormat)
        );
      };
      texts = new Map(
        [...wanted].map(([name, text]) => [
          name,
          kept(name, text) ? texts.get(name)! : { text, version: `view ${version}` },
        ]),
      );
    }
    const result = service.getProgram()!;
    resolutions = resolutionsOf(program);
    return result;
  };
  return { service, build };
}

/** A program keeps the very same table of resolutions for as long as none changes. */
function resolutionsOf(program: TS.Program): unknown {
  return (program as { resolvedModules?: unknown }).resolvedModules;
}
