import { isDeepStrictEqual } from "node:util";
import { CacheEntry, digestOfFile, during, statsOf } from "../../environment/src";
import type { Plan } from "../../type-view/src";
import { publishedAreAs, publishedStamps } from "./fusion/published";
import {
  isSameModule,
  namesChangedIn,
  type Project,
  type ProjectState,
  shapeOf,
  stateOf,
} from "./project-state";
import { reachedThrough } from "./reach";
import type { Sources } from "./Sources";
import type { Basis } from "./TypedFiles";

export const ON_TYPES: Basis = { usesTypes: true, bodies: {} };

interface Kept<Answer> extends Basis {
  readonly answer: Answer;
  /** Those of `bodies` that a change has reached. Only the checker can tell whether they mean what they did. */
  doubted?: string[];
}

interface Stored<Answer> {
  readonly state: ProjectState;
  readonly published: ReturnType<typeof publishedStamps>;
  readonly kept: [fileName: string, Kept<Answer>][];
  readonly plans: [fileName: string, readonly Plan[]][];
}

/**
 * What builds have worked out for each file of a project: its plans, and a host's own answer. It lasts on the disk. It
 * compares the project with how it was, and drops all that a difference can reach.
 */
export class ProjectRecord<Answer> {
  private readonly entry: CacheEntry<Stored<Answer>>;
  private readonly kept: Map<string, Kept<Answer>>;
  private readonly plans: Map<string, readonly Plan[]>;
  private readonly published: Stored<Answer>["published"];
  /** The program that it was last compared with. */
  private sources: Sources | undefined;
  private isSaved = true;
  state!: ProjectState;

  /** `description` tells the kind of answer, the compiler and the tsconfig. The project was read after `readSince`. */
  constructor(
    description: unknown,
    private readonly project: Project,
    private readonly readSince: number,
  ) {
    this.entry = new CacheEntry(["project", description, project.views.sources!.setup]);
    const found = this.entry.read();
    const stored = found && publishedAreAs(found.published) ? found : undefined;
    this.kept = new Map(stored?.kept);
    this.plans = new Map(stored?.plans);
    project.views.recallPlans = (fileName) =>
      this.sources === project.views.sources ? this.plans.get(fileName) : undefined;
    this.published = stored?.published ?? {};
    if (stored) this.state = stored.state;
    during("reading the cache", () => this.update());
  }

  get(fileName: string): Answer | undefined {
    const { views, typed } = this.project;
    const kept = this.kept.get(fileName);
    if (kept?.doubted) {
      this.isSaved = false;
      if (kept.doubted.every((name) => views.get(name) && typed.bodiesOf(name) === kept.bodies[name]))
        delete kept.doubted;
      else this.kept.delete(fileName);
    }
    return this.kept.get(fileName)?.answer;
  }

  /** Those that are known to hold. */
  get answers(): [fileName: string, Answer][] {
    return [...this.kept]
      .filter(([, { doubted }]) => !doubted)
      .map(([fileName, { answer }]) => [fileName, answer]);
  }

  /** An answer that replaces one may take from it, and so rests on what that did too. */
  set(fileName: string, answer: Answer, { usesTypes, bodies }: Basis): void {
    this.kept.set(fileName, { usesTypes, bodies: { ...this.kept.get(fileName)?.bodies, ...bodies }, answer });
    this.isSaved = false;
  }

  /**
   * Takes up the project as it now is. Returns the files whose answers are gone, or in doubt. A project that has
   * followed an edit knows which files it has `affected`.
   */
  update(affected?: ReadonlySet<string>): string[] {
    const before = this.state as ProjectState | undefined;
    const now = (this.state = stateOf(this.project, before, this.readSince));
    this.sources = this.project.views.sources;
    const all = new Set([...this.kept.keys(), ...this.plans.keys()]);
    const { edited, reached } =
      before && isSameSetting(before, now)
        ? this.changesSince(before, affected)
        : { edited: all, reached: all };
    const changed = [...edited, ...reached];
    for (const fileName of changed) this.plans.delete(fileName);
    const lost: string[] = [];
    for (const [fileName, kept] of changed.length ? this.kept : []) {
      const doubted = Object.keys(kept.bodies).filter((name) => edited.has(name) || reached.has(name));
      if (edited.has(fileName) || (kept.usesTypes && reached.has(fileName))) this.kept.delete(fileName);
      else if (doubted.length) kept.doubted = [...new Set([...doubted, ...(kept.doubted ?? [])])];
      else continue;
      lost.push(fileName);
    }
    this.isSaved &&= !changed.length;
    return lost;
  }

  /** Whether a file has changed under the build, which may then have read it in two versions. */
  get isOvertaken(): boolean {
    const { sources } = this.project.views;
    const isNew = (fileName: string): boolean => (statsOf(fileName)?.mtimeMs ?? 0) > this.readSince;
    return [...sources!.files.keys()]
      .filter(isNew)
      .some((name) => sources!.digestOf(name) !== digestOfFile(name));
  }

  save(): void {
    const { views } = this.project;
    for (const { fileName } of views.all()) {
      const plans = this.plans.has(fileName) ? undefined : views.confirmedPlansOf(fileName);
      if (plans) this.plans.set(fileName, plans);
      this.isSaved &&= !plans;
    }
    if (this.isSaved || this.isOvertaken) return;
    this.isSaved = true;
    for (const [fileName, module] of Object.entries(this.state.modules))
      if (views.get(fileName)!.isRead) module.shape ??= shapeOf(this.project, fileName);
    const published = { ...this.published, ...publishedStamps() };
    this.entry.write({ state: this.state, published, kept: [...this.kept], plans: [...this.plans] });
  }

  private changesSince(
    before: ProjectState,
    affected: ReadonlySet<string> | undefined,
  ): Record<"edited" | "reached", ReadonlySet<string>> {
    const { project } = this;
    const { modules } = this.state;
    const edited = new Set(Object.keys(before.modules).filter((fileName) => !modules[fileName]));
    const reshaped = new Map<string, ReadonlySet<string> | undefined>();
    for (const [fileName, now] of Object.entries(modules)) {
      const old = before.modules[fileName];
      if (isSameModule(old, now)) continue;
      edited.add(fileName);
      if (affected) continue;
      const shape = old?.links === now.links ? old.shape : undefined;
      if (shape && shape.outline === (now.shape = shapeOf(project, fileName)).outline) continue;
      reshaped.set(fileName, shape && namesChangedIn(project, fileName, shape));
    }
    return { edited, reached: affected ?? new Set(reachedThrough(project.views, reshaped)) };
  }
}

/** The compiler orders the members of a union by the order of their files. */
function isSameSetting(before: ProjectState, now: ProjectState): boolean {
  const shared = (one: ProjectState, other: ProjectState): string[] =>
    Object.keys(one.modules).filter((fileName) => other.modules[fileName]);
  return before.setting === now.setting && isDeepStrictEqual(shared(before, now), shared(now, before));
}
