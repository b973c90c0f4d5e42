import { isDeepStrictEqual } from "node:util";
import type TS from "typescript";
import { adapterIn, isOwnSource, memoise, type ResolvedOptions, type Syntax } from "../../compiler";
import { createSyntax, type Kinds } from "../../syntax";
import {
  cacheKey,
  configOfFolder,
  configPathsFor,
  during,
  idOfFile,
  optionsFor,
  stateOfFiles,
} from "../../system";
import { FileView } from "../view/FileView";
import type { Demand } from "../view/plan/OperandTypes";
import type { Plan } from "../view/plan/plan";
import { draft, settle } from "../view/plan/settle";
import type { Checked } from "../view/questions";
import { mayListRules } from "../view/rules";
import { type ImportGraph, linksOf } from "./ImportGraph";
import type { Kept } from "./Kept";
import { isOfLibrary } from "./may-overload";
import type { Sources } from "./Sources";
import { versionsOf } from "./versions";
import type { View } from "./view-files";

type Check = () => Checked<TS.Node, TS.Type>;

/** Some of a file's sites. Those in a function that declares its result are not visible to other files. */
type Extent = "none" | "visible" | "all";

interface Entry {
  readonly file: TS.SourceFile;
  readonly view: View;
  readonly links: string | undefined;
  /** Which of its plans are known to be right. */
  confirmed: Extent;
}

/** The views of a project's files. It lasts through edits, and confirms again only the files that are stale. */
export class ProjectViews {
  /** The configs that count for its files, and the places where one could appear. */
  configPaths: readonly string[] = [];
  /** Whether any file of the project imports one of our adapters. */
  hasAdapters = false;
  /** Whether it has the types of a library for which there is one. */
  hasLibraries = false;
  sources: Sources | undefined;
  /** For each file, a digest of all that it rests on. */
  versions: ReadonlyMap<string, string> = new Map();
  /** The plans that an earlier build has confirmed. */
  earlierPlans: Kept<readonly Plan[]> | undefined;
  graph!: ImportGraph;
  private configState = "";
  /** How often `settleUpstreamOf` has changed plans in this program. */
  private changesOfPlans = 0;
  private entries = new Map<string, Entry>();
  private reached: ReadonlySet<string> | undefined;
  private readonly syntax: Syntax<TS.Node>;

  constructor(readonly kinds: Kinds) {
    this.syntax = createSyntax(kinds);
  }

  /** The files that can declare an operator method or bring one in. */
  get overloading(): readonly string[] {
    return this.sources!.overloading();
  }

  /** Whether any type in the project can have an operator method. */
  get canOverload(): boolean {
    return this.overloading.length > 0;
  }

  /** Whether the checker is shown any file otherwise than as it is written. */
  get isRewritten(): boolean {
    return this.all().some((view) => view.isRewritten);
  }

  /** The files that a type with an operator method can get to. */
  get reachedByOverloads(): ReadonlySet<string> {
    return (this.reached ??= this.canOverload ? this.graph.downstream(this.overloading) : new Set());
  }

  get(fileName: string): View | undefined {
    return this.entries.get(fileName)?.view;
  }

  all(): View[] {
    return [...this.entries.values()].map(({ view }) => view);
  }

  treeOf(fileName: string): TS.SourceFile | undefined {
    return this.entries.get(fileName)?.file;
  }

  /** A digest of a source's own text and options. */
  ownVersionOf(fileName: string): string | undefined {
    const view = this.get(fileName);
    return view && cacheKey(this.sources!.digestOf(fileName), view.options);
  }

  /** What the rewriting of a source rests on. If it has no operator in question, no type is ever asked for. */
  rewritingVersionOf(fileName: string): string | undefined {
    return this.get(fileName)?.sites.length ? this.versions.get(fileName) : this.ownVersionOf(fileName);
  }

  /** Takes up the user's program as it now is. Returns the files that are stale. */
  update(sources: Sources): Set<string> {
    if (sources === this.sources && stateOfFiles(this.configPaths) === this.configState) return new Set();
    // A bad config throws here, before anything has changed.
    const own = [...sources.files.keys()].filter(isOwnSource);
    const findConfig = memoise(configOfFolder);
    const optionsByFile = new Map(
      own.map((name) => [name, optionsFor(name, sources.optionsOf(name), findConfig)]),
    );
    this.configPaths = configPathsFor(own);
    this.configState = stateOfFiles(this.configPaths);
    const [before, earlier] = [this.sources, this.entries];
    const isSameProject =
      sources.setup === before?.setup &&
      sources.files.size === before.files.size &&
      [...sources.files.keys()].every((name) => before.files.has(name));
    // Where no type can overload, the plans of the last program are wrong.
    const keepsPlans = !!before && before.overloading().length > 0 === sources.overloading().length > 0;
    this.sources = sources;
    if (!isSameProject) {
      this.hasAdapters = [...sources.files.keys()].some(adapterIn);
      this.hasLibraries = [...sources.files.keys()].some(isOfLibrary);
    }
    this.entries = new Map();
    this.reached = undefined;
    this.changesOfPlans = 0;

    const changed = [...sources.files.keys()].filter(
      (name) => before?.files.get(name) !== sources.files.get(name),
    );
    for (const [fileName, options] of optionsByFile) {
      const old = keepsPlans ? earlier.get(fileName) : undefined;
      const isSame = old?.file === sources.tree(fileName) && isDeepStrictEqual(old.view.options, options);
      this.entries.set(fileName, isSame ? old : this.createEntry(fileName, options, old));
    }
    const keepsLinks = (name: string): boolean =>
      !!earlier.get(name)?.links && earlier.get(name)!.links === this.entries.get(name)?.links;
    if (!isSameProject || !changed.length || !changed.every(keepsLinks)) this.graph = sources.graph();

    const { versions } = this;
    this.versions = versionsOf(sources, this.graph, optionsByFile);
    const stale = [...this.versions]
      .filter(([name, version]) => version !== versions.get(name))
      .map(([name]) => name);
    for (const entry of stale.flatMap((name) => this.entries.get(name) ?? [])) entry.confirmed = "none";
    return new Set(stale);
  }

  private createEntry(fileName: string, options: ResolvedOptions, old: Entry | undefined): Entry {
    const file = this.sources!.tree(fileName);
    const view = new FileView<TS.Node>(
      fileName,
      this.sources!.textOf?.(file) ?? file.text,
      file,
      this.syntax,
      options,
      mayListRules(file.text) && this.sources!.infersDeclarations ? idOfFile(fileName) : undefined,
    );
    if (old) view.inherit(old.view);
    return { file, view, links: linksOf(file), confirmed: "none" };
  }

  /** Gives first plans to every file that can meet an overloading type. */
  draft(check: Check): void {
    const demands = this.demands(() => "all");
    during("planning operators", () => draft(demands, check));
  }

  /**
   * Makes the view right for one file, or for all. Returns whether a plan had to change. A file that no overloading
   * type can reach is looked at only if it is the one.
   */
  settle(check: Check, fileName?: string): boolean {
    if (fileName === undefined) return this.meet(check, () => "all");
    if (!this.sources!.files.has(fileName)) return false;
    const upstream = this.graph.upstream([fileName]);
    const needed = (name: string): Extent =>
      name === fileName ? "all" : upstream.has(name) ? "visible" : "none";
    return this.meet(check, needed, fileName);
  }

  /** Makes every view right. Where no type can overload, they are right as they are written. */
  settleAll(check: Check): void {
    if (this.canOverload) this.settle(check);
  }

  /**
   * The same for these files and those upstream, so that an edited file need not wait for its importers. Each change of
   * plans costs a program, so where more are likely, all files go together.
   */
  settleUpstreamOf(check: Check, fileNames: readonly string[]): void {
    if (!this.canOverload) return;
    let upstream: ReadonlySet<string> | undefined;
    const needed = (name: string): Extent =>
      (upstream ??= this.graph.upstream(fileNames)).has(name) ? "all" : "none";
    const isNew = this.demands(needed).some(({ view }) => view.planned.size < view.sites.length);
    if (isNew || (this.meet(check, needed) && this.changesOfPlans++)) this.settle(check);
  }

  private meet(check: Check, needed: (fileName: string) => Extent, asked?: string): boolean {
    const demands = this.demands(needed, asked);
    const changed = during("planning operators", () => settle(demands, check));
    for (const { view, sites } of demands)
      this.entries.get(view.fileName)!.confirmed = sites.length === view.sites.length ? "all" : "visible";
    return changed;
  }

  /** Finds the sites of these files now. Otherwise that is done when they are first needed. */
  read(views: readonly View[]): void {
    during("finding operators", () => views.forEach((view) => view.sites));
  }

  /** Nothing, unless all of them are confirmed. */
  confirmedPlansOf(fileName: string): Plan[] | undefined {
    const { view, confirmed } = this.entries.get(fileName)!;
    return confirmed === "all" ? view.sites.map((site) => view.planOf(site)) : undefined;
  }

  private recall(entry: Entry): boolean {
    const { view } = entry;
    const plans = this.earlierPlans?.get(view.fileName);
    if (!plans) return false;
    this.read([view]);
    view.sites.forEach((site, index) => view.setPlan(site, plans[index]));
    view.skipProbe();
    entry.confirmed = "all";
    return true;
  }

  private demands(needed: (fileName: string) => Extent, asked?: string): Demand<TS.Node>[] {
    const due: View[] = [];
    for (const [fileName, entry] of this.entries) {
      if (entry.confirmed === "all" || this.recall(entry)) continue;
      if (!this.reachedByOverloads.has(fileName)) {
        entry.view.dropPlans();
        if (fileName !== asked) continue;
        entry.view.skipProbe();
      }
      if (needed(fileName) !== "none" && needed(fileName) !== entry.confirmed) due.push(entry.view);
    }
    this.read(due);
    return due.map((view) => ({
      view,
      sites: needed(view.fileName) === "all" ? view.sites : view.sites.filter((site) => !site.isSealed),
    }));
  }
}
