import type { ProjectViews } from "./ProjectViews";

export type KeptEntry<Answer> = [fileName: string, [version: string, Answer]];

/** An answer for each file, which lasts until the file is stale. */
export class Kept<Answer> {
  private readonly answers: Map<string, KeptEntry<Answer>[1]>;

  constructor(
    protected readonly views: ProjectViews,
    entries: readonly KeptEntry<Answer>[] = [],
  ) {
    this.answers = new Map(entries);
  }

  has(fileName: string): boolean {
    const version = this.answers.get(fileName)?.[0];
    if (version === undefined) return false;
    return version === this.views.versions.get(fileName) || version === this.views.ownVersionOf(fileName);
  }

  get(fileName: string): Answer | undefined {
    return this.has(fileName) ? this.answers.get(fileName)![1] : undefined;
  }

  set(fileName: string, answer: Answer, version = this.views.versions.get(fileName)!): void {
    this.answers.set(fileName, [version, answer]);
  }

  /** Those that still hold. */
  get entries(): KeptEntry<Answer>[] {
    return [...this.answers].filter(([fileName]) => this.has(fileName));
  }
}
