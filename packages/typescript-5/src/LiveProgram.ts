import type TS from "typescript";
import type { CheckedProgram } from "../../checker/src";
import { type Edits, type LiveProject, ProjectViews, type Sources, TypedFiles } from "../../project/src";
import { checkInternals, readingSourcesOfReferences } from "./internals";
import { checkedOf, sourcesOf } from "./sources";
import { type ParseCache, viewProgramFactory } from "./view-program";

/** A project on TypeScript 5.9 or 6 that lasts through edits. It parses again only the files that are edited. */
export class LiveProgram implements LiveProject {
  readonly views: ProjectViews;
  readonly typed: TypedFiles;
  program!: TS.Program;
  inputs!: readonly string[];
  /** The program of the views as they now are. */
  build!: () => TS.Program;
  private config!: TS.ParsedCommandLine;
  private readonly unsaved = new Map<string, string>();
  private readonly trees = new Map<string, TS.SourceFile | undefined>();
  private readonly parsedViews: ParseCache = new Map();

  constructor(
    readonly ts: typeof TS,
    private readonly readConfig: () => TS.ParsedCommandLine,
    private readonly optionsOf: Sources["optionsOf"],
    unsaved: Edits,
  ) {
    checkInternals(ts);
    this.views = new ProjectViews(ts);
    this.typed = new TypedFiles(this.views, () => this.check());
    this.edit(unsaved);
  }

  edit(edits: Edits): Set<string> {
    const { ts } = this;
    for (const [fileName, text] of edits) {
      if (text === undefined) this.unsaved.delete(fileName);
      else this.unsaved.set(fileName, text);
      this.trees.delete(fileName);
    }
    // A file that comes or goes can change the list of files, and what any import leads to.
    const isSameShape =
      !!this.program &&
      [...edits.keys()].every(
        (name) => this.views.get(name) && (this.unsaved.has(name) || ts.sys.fileExists(name)),
      );
    if (!isSameShape) this.config = this.readConfig();
    const { fileNames: rootNames, options, projectReferences } = this.config;
    const host = this.createHost(options);
    this.program = ts.createProgram({
      rootNames,
      options,
      host,
      projectReferences,
      oldProgram: isSameShape ? this.program : undefined,
    });
    this.inputs = this.program
      .getSourceFiles()
      .flatMap((file) => (this.program.isSourceFileDefaultLibrary(file) ? [] : file.fileName));
    this.build = viewProgramFactory(ts, this.program, host, this.views, this.parsedViews);
    return this.typed.forget(this.views.update(sourcesOf(ts, this.program, this.optionsOf)));
  }

  private createHost(options: TS.CompilerOptions): TS.CompilerHost {
    const { ts, unsaved, trees } = this;
    const host = readingSourcesOfReferences(ts.createCompilerHost(options));
    const { readFile, getSourceFile } = host;
    host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeInfo;
    host.readFile = (fileName) => unsaved.get(fileName) ?? readFile(fileName);
    host.getSourceFile = (fileName, settings, ...rest) => {
      const known = trees.get(fileName);
      const isCurrent =
        known && known.impliedNodeFormat === (settings as TS.CreateSourceFileOptions).impliedNodeFormat;
      if (!isCurrent) trees.set(fileName, getSourceFile(fileName, settings, ...rest));
      return trees.get(fileName);
    };
    return host;
  }

  check(): CheckedProgram {
    return checkedOf(this.ts, this.views.canOverload ? this.build() : this.program);
  }

  dispose(): void {}
}
