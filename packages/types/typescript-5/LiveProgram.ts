import type TS from "typescript";
import type { Look, Looks } from "../../system";
import type { LiveProject, Problem, Unsaved } from "../project/Engine";
import type { Sources } from "../project/Sources";
import { TypedFiles } from "../project/TypedFiles";
import { readingSourcesOfReferences } from "./internals";
import { mapDiagnostics } from "./map-diagnostics";
import { ProgramViews } from "./ProgramViews";
import { createTransformer } from "./transformer";

/** A project on TypeScript 5.9 or 6 that lasts through edits. It parses again only the files that are edited. */
export class LiveProgram extends ProgramViews implements LiveProject {
  readonly typed = new TypedFiles(this.views, this.check);
  inputs!: readonly string[];
  private config!: TS.ParsedCommandLine;
  private readonly trees = new Map<string, TS.SourceFile | undefined>();

  constructor(
    ts: typeof TS,
    private readonly readConfig: () => TS.ParsedCommandLine,
    private readonly optionsOf: Sources["optionsOf"],
    private readonly looks?: Looks,
    private readonly unsaved?: Unsaved,
  ) {
    super(ts);
    this.edit([]);
  }

  edit(fileNames: readonly string[]): Set<string> {
    const { ts } = this;
    for (const fileName of fileNames) this.trees.delete(fileName);
    // A file that comes or goes can change the list of files, and what any import leads to.
    const isSameShape =
      !!this.original && fileNames.every((name) => this.views.get(name) && ts.sys.fileExists(name));
    if (!isSameShape) this.config = this.readConfig();
    const { fileNames: rootNames, options, projectReferences } = this.config;
    const host = this.createHost(options);
    const program = ts.createProgram({
      rootNames,
      options,
      host,
      projectReferences,
      oldProgram: isSameShape ? this.original : undefined,
    });
    const stale = this.update(program, this.optionsOf, host);
    const files = program.getSourceFiles().filter((file) => !program.isSourceFileDefaultLibrary(file));
    this.inputs = [...files.map(({ fileName }) => fileName), ...this.views.configPaths];
    return stale;
  }

  problemsIn(fileName: string): Problem[] {
    const { ts, views } = this;
    const original = this.original!;
    const view = views.isRewritten ? this.build() : original;
    const syntax = original.getSyntacticDiagnostics(original.getSourceFile(fileName));
    const types = syntax.length ? [] : view.getSemanticDiagnostics(view.getSourceFile(fileName));
    return [...syntax, ...(view === original ? types : mapDiagnostics(ts, views, { original, view }, types))]
      .filter(({ category }) => category === ts.DiagnosticCategory.Error)
      .map(({ start = 0, length = 0, code, messageText }) => ({
        start,
        end: start + length,
        code,
        text: ts.flattenDiagnosticMessageText(messageText, "\n"),
        isSyntax: syntax.length > 0,
      }));
  }

  outputOf(fileName: string): string | undefined {
    const { options } = this.views.get(fileName)!;
    const before = [
      createTransformer(
        this.ts,
        () => options,
        () => this.typed.of(fileName),
      ),
    ];
    let output: string | undefined;
    this.original!.emit(this.views.treeOf(fileName), (_, text) => (output = text), undefined, false, {
      before,
    });
    return output;
  }

  private createHost(options: TS.CompilerOptions): TS.CompilerHost {
    const { ts, trees } = this;
    const host = readingSourcesOfReferences(ts.createCompilerHost(options));
    const { getSourceFile, readFile } = host;
    host.readFile = (fileName) => this.unsaved?.get(fileName) ?? readFile(fileName);
    host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeInfo;
    host.getSourceFile = (fileName, settings, ...rest) => {
      const known = trees.get(fileName);
      const isCurrent =
        known && known.impliedNodeFormat === (settings as TS.CreateSourceFileOptions).impliedNodeFormat;
      if (!isCurrent) trees.set(fileName, getSourceFile(fileName, settings, ...rest));
      return trees.get(fileName);
    };
    if (this.looks) reportLooks(host, this.looks);
    return host;
  }
}

function reportLooks(host: TS.CompilerHost, looks: Looks): void {
  const noting =
    <R>(question: Look[0], ask: (path: string) => R) =>
    (path: string): R => (looks.take(question, path), ask(path));
  host.fileExists = noting("isFile", host.fileExists);
  host.readFile = noting("isFile", host.readFile);
  host.directoryExists = noting("isFolder", host.directoryExists!);
  host.realpath = noting("realPath", host.realpath!);
  host.getDirectories = noting("entries", host.getDirectories!);
}
