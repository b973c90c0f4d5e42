import type TS from "typescript";
import { HELPER_DECLARATIONS } from "../../type-view/src/helpers";
import { GLOBALS_FILE, HELPER_FILE, type ProgramViews } from "./ProgramViews";

interface ProgramInternals {
  getResolvedModule(
    file: TS.SourceFile,
    name: string,
    mode: TS.ResolutionMode,
  ): TS.ResolvedModuleWithFailedLookupLocations | undefined;
}

/** The parsed views of a project, by file name. They outlast its programs. */
export type ParseCache = Map<string, TS.SourceFile>;

/** The options of the view's program. Without `plugins`, a patched compiler leaves that program alone. */
export function viewOptions(original: TS.Program): TS.CompilerOptions {
  const options = original.getCompilerOptions();
  // `configFile` is not enumerable.
  return Object.defineProperty({ ...options, plugins: [] }, "configFile", { value: options.configFile });
}

export function viewRoots(original: TS.Program): string[] {
  return [...original.getRootFileNames(), GLOBALS_FILE, HELPER_FILE];
}

/** A view imports what its file imports, so it takes the original program's answers. */
export function resolveAsIn(original: TS.Program): NonNullable<TS.CompilerHost["resolveModuleNameLiterals"]> {
  return (literals, _path, _reference, _options, viewFile) => {
    const file = original.getSourceFile(viewFile.fileName);
    return literals.map((literal) => {
      const mode = file && original.getModeForUsageLocation(viewFile, literal);
      return (
        (file && (original as unknown as ProgramInternals).getResolvedModule(file, literal.text, mode)) ?? {
          resolvedModule: undefined,
        }
      );
    });
  };
}

/**
 * Returns a function that gives the program of the views as they now are. A file whose view is its own text is
 * shared with the original program. With `fresh`, the program has a checker that has been asked nothing.
 */
export function viewProgramFactory(
  ts: typeof TS,
  original: TS.Program,
  given: TS.CompilerHost | undefined,
  views: ProgramViews,
  parsed: ParseCache,
): (fresh?: boolean) => TS.Program {
  const options = viewOptions(original);
  const base = given ?? ts.createCompilerHost(options);
  const textOf = (fileName: string): string | undefined => {
    const view = views.get(fileName);
    return fileName === HELPER_FILE ? HELPER_DECLARATIONS : view?.isRewritten ? view.text : undefined;
  };

  const host: TS.CompilerHost = {
    ...base,
    getSourceFile(fileName, version) {
      const file = original.getSourceFile(fileName);
      const text =
        textOf(file?.fileName ?? fileName) ??
        (!file && fileName === GLOBALS_FILE ? ts.sys.readFile(fileName) : undefined);
      // A second copy of a package is a stand-in for the first, which the new program makes again.
      if (text === undefined)
        return (
          (file as { redirectInfo?: { unredirected: TS.SourceFile } } | undefined)?.redirectInfo
            ?.unredirected ?? file
        );
      const cached = parsed.get(fileName);
      if (cached?.text === text && (!file || cached.impliedNodeFormat === file.impliedNodeFormat))
        return cached;
      const settings =
        typeof version === "object" ? { ...version, jsDocParsingMode: base.jsDocParsingMode } : version;
      parsed.set(fileName, ts.createSourceFile(fileName, text, settings));
      return parsed.get(fileName);
    },
    getSourceFileByPath: undefined,
    resolveModuleNames: undefined,
    resolveModuleNameLiterals: resolveAsIn(original),
    // A watching host must not take the view's program for the user's.
    ...{
      onReleaseOldSourceFile: undefined,
      onReleaseParsedCommandLine: undefined,
      hasInvalidatedResolutions: undefined,
    },
  };

  let last: { program: TS.Program; texts: (string | undefined)[] } | undefined;
  return (fresh = false) => {
    const texts = original.getSourceFiles().map(({ fileName }) => textOf(fileName));
    if (fresh || !last || texts.some((text, index) => text !== last!.texts[index])) {
      const projectReferences = original.getProjectReferences();
      last = {
        texts,
        program: ts.createProgram({ rootNames: viewRoots(original), options, host, projectReferences }),
      };
    }
    return last.program;
  };
}
