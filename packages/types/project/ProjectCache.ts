import { isDeepStrictEqual } from "node:util";
import { publishedStates } from "../../fusion";
import { CacheEntry, digestOfFile, filesAreAs, statsOf } from "../../system";
import type { Plan } from "../view/plan/plan";
import { Kept, type KeptEntry } from "./Kept";
import type { ProjectViews } from "./ProjectViews";
import { manifestsOf } from "./versions";

interface Stored<Answer> {
  readonly fileNames: readonly string[];
  readonly published: ReturnType<typeof publishedStates>;
  readonly answers: KeptEntry<Answer>[];
  readonly plans: KeptEntry<readonly Plan[]>[];
}

/** What builds have worked out for each file of a project: a host's own answer, and the plans. It lasts on the disk. */
export class ProjectCache<Answer> extends Kept<Answer> {
  private readonly entry: CacheEntry<Stored<Answer>>;
  private readonly plans: Kept<readonly Plan[]>;
  private readonly published: Stored<Answer>["published"];
  private isSaved = true;

  /** `description` tells the kind of answer, the compiler and the tsconfig. The project was read after `readSince`. */
  constructor(
    description: unknown,
    private readonly views: ProjectViews,
    private readonly readSince: number,
  ) {
    const entry = new CacheEntry<Stored<Answer>>(["project", description, views.sources!.setup]);
    const found = entry.read();
    const holds =
      found && filesAreAs(found.published) && isSameOrder(found.fileNames, [...views.versions.keys()]);
    const stored = holds ? found : undefined;
    super(views, stored?.answers);
    this.entry = entry;
    this.plans = views.earlierPlans = new Kept(views, stored?.plans);
    this.published = stored?.published ?? {};
  }

  override set(fileName: string, answer: Answer, version?: string): void {
    super.set(fileName, answer, version);
    this.isSaved = false;
  }

  /** Whether a file was edited while the build ran. The build may have read both texts, so nothing is saved. */
  get isOvertaken(): boolean {
    const sources = this.views.sources!;
    const isNew = (fileName: string): boolean => (statsOf(fileName)?.mtimeMs ?? 0) > this.readSince;
    const hasChanged = (fileName: string): boolean => sources.digestOf(fileName) !== digestOfFile(fileName);
    return [...sources.files.keys()].filter(isNew).some(hasChanged) || manifestsOf(sources).some(isNew);
  }

  save(): void {
    const { views, plans } = this;
    for (const { fileName } of views.all()) {
      const confirmed = plans.has(fileName) ? undefined : views.confirmedPlansOf(fileName);
      if (confirmed) plans.set(fileName, confirmed);
      this.isSaved &&= !confirmed;
    }
    if (this.isSaved || this.isOvertaken) return;
    this.isSaved = true;
    this.entry.write({
      fileNames: [...views.versions.keys()],
      published: { ...this.published, ...publishedStates() },
      answers: this.entries,
      plans: plans.entries,
    });
  }
}

/** The compiler orders the members of a union by the order of their files. */
function isSameOrder(before: readonly string[], now: readonly string[]): boolean {
  const shared = (one: readonly string[], other: ReadonlySet<string>): string[] =>
    one.filter((name) => other.has(name));
  return isDeepStrictEqual(shared(before, new Set(now)), shared(now, new Set(before)));
}
