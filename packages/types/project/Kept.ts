/** What says whether a file is stale. */
export interface Versioned {
  readonly versions: ReadonlyMap<string, string>;
  ownVersionOf(fileName: string): string | undefined;
}

export type KeptEntry<Answer> = [fileName: string, [version: string, Answer]];

/** An answer for each file, which lasts until the file is stale. */
export class Kept<Answer> {
  private readonly answers: Map<string, KeptEntry<Answer>[1]>;

  constructor(
    private readonly project: Versioned,
    entries: readonly KeptEntry<Answer>[] = [],
  ) {
    this.answers = new Map(entries);
  }

  has(fileName: string): boolean {
    const version = this.answers.get(fileName)?.[0];
    if (version === undefined) return false;
    return version === this.project.versions.get(fileName) || version === this.project.ownVersionOf(fileName);
  }

  get(fileName: string): Answer | undefined {
    return this.has(fileName) ? this.answers.get(fileName)![1] : undefined;
  }

  set(fileName: string, answer: Answer, version = this.project.versions.get(fileName)!): void {
    this.answers.set(fileName, [version, answer]);
  }

  /** Those that still hold. */
  get entries(): KeptEntry<Answer>[] {
    return [...this.answers].filter(([fileName]) => this.has(fileName));
  }
}
