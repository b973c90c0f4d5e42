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
    return version !== undefined && version === this.views.versions.get(fileName);
  }

  get(fileName: string): Answer | undefined {
    return this.has(fileName) ? this.answers.get(fileName)![1] : undefined;
  }

  set(fileName: string, answer: Answer): void {
    this.answers.set(fileName, [this.views.versions.get(fileName)!, answer]);
  }

  /** Those that still hold. */
  get entries(): KeptEntry<Answer>[] {
    return [...this.answers].filter(([fileName]) => this.has(fileName));
  }
}
