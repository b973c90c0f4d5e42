import type TS from "typescript";
import {
  fileInternals,
  generatedText,
  ownFile,
  programInternals,
  type ProjectViews,
  resolveAsIn,
  sameTexts,
  viewOptions,
  viewRoots,
} from "../../../types";
import { sharedMethods } from "./internals";

export interface ViewService {
  readonly service: TS.LanguageService;
  /** The program of the views as they now are. */
  build(original: TS.Program): TS.Program;
}

/** A second language service, over the views. It shares each file whose view is its own text with the first. */
export function createViewService(
  ts: typeof TS,
  project: TS.LanguageServiceHost,
  views: ProjectViews,
): ViewService {
  let original: TS.Program;
  let options: TS.CompilerOptions;
  let resolutions: unknown;
  let version = 0;
  let built = new Map<string, string>();
  let texts = new Map<string, { text: string; version: string; file?: TS.SourceFile }>();

  const fileOf = (
    fileName: string,
    settings: TS.CreateSourceFileOptions | TS.ScriptTarget = ts.ScriptTarget.Latest,
  ): TS.SourceFile => {
    const entry = texts.get(fileName);
    if (!entry) return ownFile(original, fileName) as TS.SourceFile;
    const snapshot = ts.ScriptSnapshot.fromString(entry.text);
    return (entry.file ??= ts.createLanguageServiceSourceFile(
      fileName,
      snapshot,
      settings,
      entry.version,
      false,
      project.getScriptKind?.(fileName),
    ));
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

  const host = {
    ...sharedMethods(project),
    jsDocParsingMode: project.jsDocParsingMode,
    getProjectVersion: () => String(version),
    getCompilationSettings: () => options,
    getScriptFileNames: () => viewRoots(original),
    getScriptVersion(fileName: string) {
      const file = original.getSourceFile(fileName);
      return texts.get(fileName)?.version ?? (file && fileInternals(file).version) ?? "";
    },
    getScriptSnapshot(fileName: string) {
      const text = (texts.get(fileName) ?? original.getSourceFile(fileName))?.text;
      return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
    },
    resolveModuleNameLiterals: (...rest: Parameters<ReturnType<typeof resolveAsIn>>) =>
      resolveAsIn(original)(...rest),
    hasInvalidatedResolutions: () => programInternals(original).resolvedModules !== resolutions,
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
    resolutions = programInternals(program).resolvedModules;
    return result;
  };
  return { service, build };
}
