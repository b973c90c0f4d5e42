import { isDeepStrictEqual } from "node:util";
import { CacheEntry } from "../../environment/src";
import type { Plan } from "../../type-view/src";
import { publishedAreAs, publishedStamps } from "./fusion/published";
import type { LiveProject } from "./Engine";
import { isSameModule, namesChangedIn, type ProjectState, shapeOf, stateOf } from "./project-state";
import type { Basis } from "./TypedFiles";

export const ON_TYPES: Basis = { usesTypes: true, bodies: [] };

interface Kept<Answer> extends Basis {
  readonly answer: Answer;
}

interface Stored<Answer> {
  readonly state: ProjectState;
  readonly published: ReturnType<typeof publishedStamps>;
  readonly kept: [fileName: string, Kept<Answer>][];
  readonly plans: [fileName: string, readonly Plan[]][];
}

/**
 * What builds have worked out for each file of a project: its plans, and a host's own answer. It lasts on the disk, and holds only what is still true: it
 * compares the project with how it was, and drops each answer that a difference can reach.
 */
export class ProjectRecord<Answer> {
  private readonly entry: CacheEntry<Stored<Answer>>;
  private readonly kept: Map<string, Kept<Answer>>;
  private readonly plans: Map<string, readonly Plan[]>;
  private readonly published: Stored<Answer>["published"];
  private isSaved = true;
  state!: ProjectState;

  /** `description` tells the kind of answer, the compiler and the tsconfig. The project was read after `readSince`. */
  constructor(
    description: unknown,
    private readonly project: Pick<LiveProject, "views" | "typed">,
    private readonly readSince: number,
  ) {
    this.entry = new CacheEntry(["project", description, project.views.sources!.setup]);
    const found = this.entry.read();
    const stored = found && publishedAreAs(found.published) ? found : undefined;
    this.kept = new Map(stored?.kept);
    this.plans = new Map(stored?.plans);
    project.views.recallPlans = (fileName) => this.plans.get(fileName);
    this.published = stored?.published ?? {};
    if (stored) this.state = stored.state;
    this.update();
  }

  get(fileName: string): Answer | undefined {
    return this.kept.get(fileName)?.answer;
  }

  get answers(): [fileName: string, Answer][] {
    return [...this.kept].map(([fileName, { answer }]) => [fileName, answer]);
  }

  /** An answer that replaces one may take from it, and so rests on what that did too. */
  set(fileName: string, answer: Answer, basis: Basis): void {
    const bodies = [...new Set([...basis.bodies, ...(this.kept.get(fileName)?.bodies ?? [])])];
    this.kept.set(fileName, { ...basis, bodies, answer });
    this.isSaved = false;
  }

  /** Takes up the project as it now is. Returns the files whose answers are gone. */
  update(): string[] {
    const before = this.state as ProjectState | undefined;
    const now = (this.state = stateOf(this.project, before, this.readSince));
    const isStale = before && isSameSetting(before, now) ? this.reachOfChanges(before) : () => true;
    const stale = [...this.kept]
      .filter(([fileName, kept]) => isStale(fileName, kept))
      .map(([fileName]) => fileName);
    for (const fileName of stale) this.kept.delete(fileName);
    for (const fileName of this.plans.keys()) if (isStale(fileName, ON_TYPES)) this.plans.delete(fileName);
    this.isSaved &&= !stale.length;
    return stale;
  }

  save(): void {
    const { views } = this.project;
    for (const { fileName } of views.all()) {
      const plans = this.plans.has(fileName) ? undefined : views.confirmedPlansOf(fileName);
      if (plans) this.plans.set(fileName, plans);
      this.isSaved &&= !plans;
    }
    if (this.isSaved) return;
    this.isSaved = true;
    for (const [fileName, module] of Object.entries(this.state.modules))
      if (views.get(fileName)!.isRead) module.shape ??= shapeOf(this.project, fileName);
    const published = { ...this.published, ...publishedStamps() };
    this.entry.write({ state: this.state, published, kept: [...this.kept], plans: [...this.plans] });
  }

  private reachOfChanges(before: ProjectState): (fileName: string, basis: Basis) => boolean {
    const { project } = this;
    const { modules } = this.state;
    const edited = new Set(Object.keys(before.modules).filter((fileName) => !modules[fileName]));
    const reshaped = new Map<string, ReadonlySet<string> | undefined>();
    for (const [fileName, now] of Object.entries(modules)) {
      const old = before.modules[fileName];
      if (isSameModule(old, now)) continue;
      edited.add(fileName);
      const shape = old?.links === now.links ? old.shape : undefined;
      if (shape && shape.outline === (now.shape = shapeOf(project, fileName)).outline) continue;
      reshaped.set(fileName, shape && namesChangedIn(project, fileName, shape));
    }
    const reached = new Set(project.views.reachedThrough(reshaped));
    return (fileName, { usesTypes, bodies }) =>
      edited.has(fileName) || (usesTypes && reached.has(fileName)) || bodies.some((each) => edited.has(each));
  }
}

/** The compiler orders the members of a union by the order of their files. */
function isSameSetting(before: ProjectState, now: ProjectState): boolean {
  const shared = (one: ProjectState, other: ProjectState): string[] =>
    Object.keys(one.modules).filter((fileName) => other.modules[fileName]);
  return before.setting === now.setting && isDeepStrictEqual(shared(before, now), shared(now, before));
}
