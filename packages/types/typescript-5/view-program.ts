import type TS from "typescript";
import type { ProjectViews } from "../project/ProjectViews";
import { GLOBALS_FILE, HELPER_FILE, sameTexts } from "../project/view-files";
import { HELPER_DECLARATIONS } from "../view/helpers";
import { copyOptions, fileInternals, NO_WATCH_HOOKS, programInternals } from "./internals";

/** The parsed views of a project, by file name. They outlast its programs. */
export type ParseCache = Map<string, TS.SourceFile>;

/** The options of the view's program. Without `plugins`, a patched compiler leaves that program alone. */
export function viewOptions(original: TS.Program): TS.CompilerOptions {
  return copyOptions(original.getCompilerOptions(), { plugins: [] });
}

export function viewRoots(original: TS.Program): string[] {
  return [...original.getRootFileNames(), GLOBALS_FILE, HELPER_FILE];
}

let globalsText: string | undefined;

/** The files of the view's program that the original does not have, or has with another text. */
export function generatedText(ts: typeof TS, original: TS.Program, views: ProjectViews): Map<string, string> {
  const texts = new Map([[HELPER_FILE, HELPER_DECLARATIONS]]);
  if (!original.getSourceFile(GLOBALS_FILE))
    texts.set(GLOBALS_FILE, (globalsText ??= ts.sys.readFile(GLOBALS_FILE)!));
  for (const { fileName } of original.getSourceFiles()) {
    const view = views.get(fileName);
    if (view?.isRewritten) texts.set(fileName, view.text);
  }
  return texts;
}

/** A file as the host gave it. */
export function ownFile(original: TS.Program, fileName: string): TS.SourceFile | undefined {
  const file = original.getSourceFile(fileName);
  return file && (fileInternals(file).redirectInfo?.unredirected ?? file);
}

/** A view imports what its file imports, so it takes the original program's answers. */
export function resolveAsIn(original: TS.Program): NonNullable<TS.CompilerHost["resolveModuleNameLiterals"]> {
  return (literals, _path, _reference, _options, viewFile) => {
    const file = original.getSourceFile(viewFile.fileName);
    return literals.map((literal) => {
      const mode = file && original.getModeForUsageLocation(viewFile, literal);
      return (
        (file && programInternals(original).getResolvedModule(file, literal.text, mode)) ?? {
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
  views: ProjectViews,
  parsed: ParseCache,
): (fresh?: boolean) => TS.Program {
  const options = viewOptions(original);
  const base = given ?? ts.createCompilerHost(options);
  let texts = new Map<string, string>();
  let program: TS.Program | undefined;

  const host = overriding(base, {
    getSourceFile(fileName, version) {
      const file = ownFile(original, fileName);
      const text = texts.get(file?.fileName ?? fileName);
      if (text === undefined) return file;
      const cached = parsed.get(fileName);
      if (cached?.text === text && (!file || cached.impliedNodeFormat === file.impliedNodeFormat))
        return cached;
      const settings =
        typeof version === "object" ? { ...version, jsDocParsingMode: base.jsDocParsingMode } : version;
      parsed.set(
        fileName,
        ts.createSourceFile(fileName, text, settings, false, file && fileInternals(file).scriptKind),
      );
      return parsed.get(fileName);
    },
    getSourceFileByPath: undefined,
    resolveModuleNames: undefined,
    resolveModuleNameLiterals: resolveAsIn(original),
    ...NO_WATCH_HOOKS,
  });

  return (fresh = false) => {
    const wanted = generatedText(ts, original, views);
    if (fresh || !program || !sameTexts(wanted, texts)) {
      texts = wanted;
      // A large project has no room for the last checker beside the new trees.
      program = undefined;
      program = ts.createProgram({
        rootNames: viewRoots(original),
        options,
        host,
        projectReferences: original.getProjectReferences(),
      });
    }
    return program;
  };
}

/** A host with some members replaced. It may be an instance of a class, whose methods a spread would lose. */
function overriding(base: TS.CompilerHost, changes: Partial<TS.CompilerHost>): TS.CompilerHost {
  return new Proxy(changes as TS.CompilerHost, {
    get(own, name) {
      if (name in own) return Reflect.get(own, name) as unknown;
      const member: unknown = Reflect.get(base, name);
      return typeof member === "function" ? member.bind(base) : member;
    },
  });
}
