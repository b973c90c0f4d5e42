import { isDeepStrictEqual } from "node:util";
import type TS from "typescript";
import { adapterIn, memoise } from "../../checker/src";
import { isOwnSource, type ResolvedOptions, type Span } from "../../compiler/src";
import { configOfFolder, configPathsFor, during, optionsFor, stampOf, statsOf } from "../../environment/src";
import {
  type Checked,
  type Demand,
  draft,
  FileView,
  type Plan,
  settle,
  type Syntax,
} from "../../type-view/src";
import { createSyntax, isGlobalFile, type Kinds } from "../../typescript-syntax/src";
import { type ImportGraph, linksOf } from "./ImportGraph";
import { isOfLibrary } from "./may-overload";
import { isUsed, reachedThrough } from "./reach";
import type { Sources } from "./Sources";
import { type Reach, reachOfEdit, type Statement, statementsOf } from "./statements";
import type { View } from "./view-files";

type Check = () => Checked<TS.Node, TS.Type>;

type Sift = (fileName: string, names: ReadonlySet<string>) => ReadonlySet<string>;

interface Entry {
  readonly file: TS.SourceFile;
  readonly view: View;
  statements(): readonly Statement[];
  readonly links: string | undefined;
  readonly isGlobal: boolean;
  /** Which of its plans are known to be right: none, those that other files depend on, or all. */
  confirmed: "none" | "outline" | "all";
  /** Besides those, the plans in these statements, which the last edit has not reached. */
  untouched: readonly Span[];
}

/** The views of a project's files. It lasts through edits, and confirms again only what an edit can reach. */
export class ProjectViews {
  /** The configs that count for its files, and the places where one could appear. */
  configPaths: readonly string[] = [];
  /** Whether any file of the project imports one of our adapters. */
  hasAdapters = false;
  /** Whether it has the types of a library for which there is one. */
  hasLibraries = false;
  sources: Sources | undefined;
  /** Gives the plans of a file's sites, if an earlier build has confirmed them and they still hold. */
  recallPlans: ((fileName: string) => readonly Plan[] | undefined) | undefined;
  private configStamp = "";
  private entries = new Map<string, Entry>();
  private imports: ImportGraph | undefined;
  private reached: ReadonlySet<string> | undefined;
  private readonly syntax: Syntax<TS.Node>;

  constructor(readonly kinds: Kinds) {
    this.syntax = createSyntax(kinds);
  }

  get graph(): ImportGraph {
    return (this.imports ??= this.sources!.graph());
  }

  /** The files that can declare an operator method or bring one in. */
  get overloading(): readonly string[] {
    return this.sources!.overloading();
  }

  /** Whether any type in the project can have an operator method. */
  get canOverload(): boolean {
    return this.overloading.length > 0;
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

  statementsOf(fileName: string): readonly Statement[] {
    return this.entries.get(fileName)!.statements();
  }

  /**
   * Takes up the user's program as it now is. Returns the files whose types may have changed. If one file has been
   * edited, `sift` may drop those of its names that turn out to be as they were. It may ask about that file.
   */
  update(sources: Sources, sift?: Sift): Set<string> {
    const stampConfigs = (): string => this.configPaths.map((path) => stampOf(statsOf(path))).join();
    if (sources === this.sources && stampConfigs() === this.configStamp) return new Set();
    // A bad config throws here, before anything has changed.
    const own = [...sources.files.keys()].filter(isOwnSource);
    const findConfig = memoise(configOfFolder);
    const optionsByFile = new Map(
      own.map((name) => [name, optionsFor(name, sources.optionsOf(name), findConfig)]),
    );
    this.configPaths = configPathsFor(own);
    this.configStamp = stampConfigs();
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

    const changed: string[] = [];
    for (const [fileName, identity] of sources.files) {
      const old = keepsPlans ? earlier.get(fileName) : undefined;
      const options = optionsByFile.get(fileName);
      const isSame =
        keepsPlans &&
        before.files.get(fileName) === identity &&
        (!old || isDeepStrictEqual(old.view.options, options));
      if (!isSame) changed.push(fileName);
      if (options) this.entries.set(fileName, isSame ? old! : this.createEntry(fileName, options, old));
    }

    const keepsLinks = (name: string): boolean =>
      !!earlier.get(name)?.links && earlier.get(name)!.links === this.entries.get(name)?.links;
    if (!isSameProject || !changed.every(keepsLinks)) this.imports = undefined;
    // The graph only knows what is global now. Of a file that is not the user's, it is not known what it was.
    const wasGlobal = (name: string): boolean => earlier.get(name)?.isGlobal ?? true;
    if (
      !isSameProject ||
      !keepsPlans ||
      changed.some((name) => wasGlobal(name) && !this.entries.get(name)?.isGlobal)
    )
      return this.doubt(sources.files.keys());
    const reaches = new Map(
      changed.map((fileName) => [fileName, this.reachIn(earlier.get(fileName), this.entries.get(fileName))]),
    );
    const reshaped = new Map<string, ReadonlySet<string> | undefined>();
    for (const [fileName, reach] of reaches) {
      const [old, now] = [earlier.get(fileName), this.entries.get(fileName)];
      if (this.isComparable(old, now) && old!.view.outline === now!.view.outline) continue;
      reshaped.set(fileName, reach?.names);
    }
    for (const [fileName, names] of changed.length === 1 ? reshaped : [])
      if (sift && names && isUsed(this, fileName, names)) reshaped.set(fileName, sift(fileName, names));
    const others = this.doubt(reachedThrough(this, reshaped));
    for (const [fileName, reach] of reaches) {
      const wasConfirmed = earlier.get(fileName)?.confirmed === "all";
      if (reach && wasConfirmed && !others.has(fileName))
        this.entries.get(fileName)!.untouched = reach.untouched;
    }
    return new Set([...changed, ...others]);
  }

  private doubt(fileNames: Iterable<string>): Set<string> {
    const doubted = new Set(fileNames);
    for (const fileName of doubted)
      Object.assign(this.entries.get(fileName) ?? {}, { confirmed: "none", untouched: [] });
    return doubted;
  }

  private createEntry(fileName: string, options: ResolvedOptions, old: Entry | undefined): Entry {
    const file = this.sources!.tree(fileName);
    const view = new FileView<TS.Node>(
      fileName,
      this.sources!.textOf?.(file) ?? file.text,
      file,
      this.syntax,
      options,
    );
    if (old) view.inherit(old.view);
    let statements = this.sources!.reusesNodes ? statementsOf(this.kinds, file) : undefined;
    return {
      file,
      view,
      statements: () => (statements ??= statementsOf(this.kinds, file)),
      links: linksOf(file),
      isGlobal: isGlobalFile(file),
      confirmed: "none",
      untouched: [],
    };
  }

  private reachIn(old: Entry | undefined, now: Entry | undefined): Reach | undefined {
    return this.isComparable(old, now) && !this.graph.isGlobal(now!.view.fileName)
      ? reachOfEdit(old!.statements(), now!.statements(), old!.view.outline === now!.view.outline)
      : undefined;
  }

  private isComparable(old: Entry | undefined, now: Entry | undefined): boolean {
    const canBeRead = !!old && (old.view.isRead || !this.sources!.reusesNodes);
    return canBeRead && old.view.options.scope === now?.view.options.scope;
  }

  /** Gives first plans to every file that can meet an overloading type. */
  draft(check: Check): void {
    const demands = this.demands(undefined);
    during("planning operators", () => draft(demands, check));
  }

  /**
   * Makes the view right for one file, or for all. Returns whether a plan had to change. A file that no overloading
   * type can reach is looked at only if it is the one.
   */
  settle(check: Check, fileName?: string): boolean {
    const demands = this.demands(fileName);
    const changed = during("planning operators", () => settle(demands, check));
    for (const { view, sites } of demands) {
      const isWhole =
        fileName === undefined || fileName === view.fileName || sites.length === view.sites.length;
      this.entries.get(view.fileName)!.confirmed = isWhole ? "all" : "outline";
    }
    return changed;
  }

  /** Makes every view right. Where no type can overload, they are right as they are written. */
  settleAll(check: Check): void {
    if (this.canOverload) this.settle(check);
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
    const plans = this.recallPlans?.(view.fileName);
    if (!plans) return false;
    this.read([view]);
    view.sites.forEach((site, index) => view.setPlan(site, plans[index]));
    view.skipProbe();
    entry.confirmed = "all";
    return true;
  }

  private demands(wanted: string | undefined): Demand<TS.Node>[] {
    if (wanted !== undefined && !this.sources!.files.has(wanted)) return [];
    const open: Entry[] = [];
    for (const [fileName, entry] of this.entries) {
      if (entry.confirmed === "all" || this.recall(entry)) continue;
      if (!this.reachedByOverloads.has(fileName)) {
        entry.view.dropPlans();
        if (fileName !== wanted) continue;
        entry.view.skipProbe();
      }
      open.push(entry);
    }
    const hasOthers = open.some(({ view, confirmed }) => view.fileName !== wanted && confirmed === "none");
    const upstream = wanted !== undefined && hasOthers ? this.graph.upstream([wanted]) : undefined;
    const isWanted = ({ fileName }: View): boolean => wanted === undefined || fileName === wanted;
    const due = open.filter(
      ({ view, confirmed }) => isWanted(view) || (confirmed === "none" && upstream!.has(view.fileName)),
    );
    this.read(due.map(({ view }) => view));
    return due.map(({ view, untouched }) => {
      const isUntouched = ({ start }: Span): boolean =>
        untouched.some((each) => each.start <= start && start < each.end);
      return {
        view,
        sites: view.sites.filter((site) => (isWanted(view) || !site.isSealed) && !isUntouched(site)),
      };
    });
  }
}
