import type TS from "typescript";
import { computesEnumMember, isScript } from "../../syntax";
import { readTextIfAny } from "../../system";
import { type CheckedProgram, checkedProgram } from "../checker/checker";
import type { Unsaved } from "../project/Engine";
import { ProjectViews } from "../project/ProjectViews";
import type { Sources } from "../project/Sources";
import { TypedFiles } from "../project/TypedFiles";
import { GLOBALS_FILE, HELPER_FILE } from "../project/view-files";
import { HELPER_DECLARATIONS } from "../view/helpers";
import { type API, type Program7, queriesOf7, type TypeScript7 } from "./api";
import { Batcher } from "./Batcher";
import type { ProjectConfig } from "./config";
import { MappedFiles } from "./MappedFiles";
import { Overlay } from "./Overlay";
import { SourceReader } from "./sources";

type Variant = "view" | "partial" | "lowered" | "isolated";

export interface Purpose {
  /** Reads the tsconfig as it now is. */
  readProject(): ProjectConfig;
  /** Set for an editor or a bundler, which reads a referenced project from its sources, and not as tsc does. */
  readonly optionsOf?: Sources["optionsOf"];
}

/** One project's programs on TypeScript 7: the user's, that of its views, and that of its lowered text. */
export class Compilation {
  readonly views: ProjectViews;
  readonly typed: TypedFiles;
  project!: ProjectConfig;
  mapped!: MappedFiles;
  original!: Program7;
  fileNames!: readonly string[];
  inputs!: readonly string[];
  private overlays: Record<"original" | Variant, Overlay> | undefined;
  /** The texts that the compiler has not read from the disk. */
  private edited = new Map<string, string>();
  private readonly batcher: Batcher;
  private readonly reader: SourceReader;
  private checked: { program: Program7; checked: CheckedProgram } | undefined;

  constructor(
    readonly ts: TypeScript7,
    readonly api: API,
    private readonly purpose: Purpose,
    private readonly unsaved: Unsaved = new Map(),
  ) {
    this.batcher = new Batcher(api);
    this.reader = new SourceReader(this.batcher);
    this.views = new ProjectViews(ts);
    this.typed = new TypedFiles(this.views, () => this.check());
    this.edit([]);
  }

  edit(fileNames: readonly string[]): Set<string> {
    let isSameShape = !!this.overlays;
    for (const fileName of fileNames) {
      const now = this.views.get(fileName) && (this.unsaved.get(fileName) ?? readTextIfAny(fileName));
      if (now === undefined) isSameShape = false;
      else this.edited.set(fileName, now);
    }
    const earlier = isSameShape ? undefined : this.overlays;
    if (!isSameShape) this.start();

    this.original = this.overlays!.original.with(this.edited, () => undefined);
    const { options, ours, projectReferences } = this.project;
    const sources = this.reader.read(
      this.original,
      JSON.stringify([options, ours, projectReferences]),
      this.purpose.optionsOf ?? (() => ours),
    );
    this.fileNames = [...sources.files.keys()];
    const stale = this.views.update(sources);
    this.inputs = [
      ...this.fileNames.filter((name) => !this.reader.isDefaultLibrary(name)),
      ...this.mapped.sources,
      ...this.views.configPaths,
    ];
    for (const overlay of Object.values(earlier ?? {})) overlay.dispose();
    return stale;
  }

  /** Reads the tsconfig and the disk anew. */
  private start(): void {
    this.project = this.purpose.readProject();
    this.mapped = new MappedFiles(this.ts, this.api, this.project, this.unsaved);
    this.edited = new Map([...this.unsaved, ...this.mapped.texts]);
    this.reader.forget();
    const { options, projectReferences } = this.project;
    const overlay = (changes: TS.CompilerOptions, moreRoots: string[] = []): Overlay =>
      new Overlay(this.ts, this.api, {
        rootFiles: [...this.mapped.roots, ...moreRoots],
        compilerOptions: {
          ...options,
          ...this.mapped.options,
          ...(this.purpose.optionsOf ? {} : { disableSourceOfProjectReferenceRedirect: true }),
          ...changes,
        },
        options: { projectReferences },
      });
    this.overlays = {
      original: overlay({}),
      view: overlay({ noEmitOnError: false }, [GLOBALS_FILE, HELPER_FILE]),
      partial: overlay({ skipLibCheck: true }, [GLOBALS_FILE, HELPER_FILE]),
      lowered: overlay({ noCheck: true, noEmitOnError: false }),
      isolated: overlay({ noCheck: true, noEmitOnError: false, isolatedModules: true }),
    };
  }

  private replacing(overlay: Variant, texts: Iterable<readonly [string, string]>): Program7 {
    return this.overlays![overlay].with(
      new Map([...this.edited, ...texts]),
      (name) => this.views.get(name)?.source,
    );
  }

  /** The project with the lowered texts of its files, from which JavaScript is emitted. */
  lowered(texts: Iterable<readonly [string, string]>): Program7 {
    return this.replacing(this.emitsAlikeIsolated() ? "isolated" : "lowered", texts);
  }

  /**
   * The emitter types every `a.b` in case it is a member of a `const enum`, which takes most of its time.
   * `isolatedModules` stops that. It also bears on scripts, on decorators' metadata, and on an import that only an enum
   * uses, so a project with any of those goes without.
   */
  private emitsAlikeIsolated(): boolean {
    const { views, reader } = this;
    const differs = (name: string): boolean => {
      const tree = views.treeOf(name);
      return (
        (!!tree && (isScript(tree) || computesEnumMember(this.ts.SyntaxKind, tree))) ||
        reader.mayHaveConstEnum(name, tree)
      );
    };
    return !this.project.options.emitDecoratorMetadata && !this.fileNames.some(differs);
  }

  /** The program of the views, in which only these files are checked. */
  viewChecking(fileNames: ReadonlySet<string>): Program7 {
    const texts = this.views
      .all()
      .map(({ fileName, text }): [string, string] =>
        fileNames.has(fileName)
          ? [fileName, text]
          : [fileName, `// @ts-nocheck\n${text.replace(/^#!/, "//")}`],
      );
    return this.replacing("partial", [...texts, [HELPER_FILE, HELPER_DECLARATIONS]]);
  }

  /** The program that diagnostics and declarations come from. */
  get view(): Program7 {
    this.views.settleAll(() => this.check());
    return this.currentView();
  }

  /** Plans every site. */
  settle(fileName?: string): void {
    this.views.settle(() => this.check(), fileName);
  }

  check(): CheckedProgram {
    const program = this.currentView();
    if (this.checked?.program !== program) {
      const queries = queriesOf7(this.ts, program, (tasks) => this.batcher.run(tasks));
      // The compiler's programs share the tree of a text that they share, so that one need not be fetched again.
      // They are taken now, since this program is still asked once the views have gone on to an edit.
      const unchanged = this.views.all().filter((view) => !view.isRewritten);
      const trees = new Map(unchanged.map(({ fileName }) => [fileName, this.views.treeOf(fileName)]));
      const root = (fileName: string): TS.Node => trees.get(fileName) ?? program.getSourceFile(fileName)!;
      this.checked = { program, checked: checkedProgram(queries, root) };
    }
    return this.checked.checked;
  }

  /** The program of the views as they now are, settled or not. */
  currentView(): Program7 {
    if (!this.views.canOverload) return this.original;
    const texts = this.views
      .all()
      .filter((view) => view.isRewritten)
      .map(({ fileName, text }) => [fileName, text] as const);
    return this.replacing("view", [...texts, [HELPER_FILE, HELPER_DECLARATIONS]]);
  }

  dispose(): void {
    for (const overlay of Object.values(this.overlays ?? {})) overlay.dispose();
  }
}
