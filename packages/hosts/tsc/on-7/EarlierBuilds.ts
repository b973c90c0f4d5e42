import { append } from "../../../compiler";
import { type Compilation, emit, type Emitted, Kept, ProjectCache } from "../../../types";

type Output = [fileName: string, text: string];

interface Built {
  /** Whether it had no error and no warning. */
  readonly isClean?: boolean;
  readonly outputs?: readonly Output[];
}

/** What earlier runs have made of the files of a project, as far as those are not stale. */
export class EarlierBuilds {
  private readonly cache: Kept<Built>;

  /** Without a `description`, nothing is kept on the disk. The project was read after `readSince`. */
  constructor(
    private readonly compilation: Compilation,
    description: unknown,
    readSince: number,
  ) {
    const { views } = compilation;
    this.cache = description ? new ProjectCache(description, views, readSince) : new Kept(views);
  }

  isClean(fileName: string): boolean {
    return !!this.cache.get(fileName)?.isClean;
  }

  noteClean(fileName: string): void {
    if (!this.isClean(fileName)) this.cache.set(fileName, { ...this.cache.get(fileName), isClean: true });
  }

  /** The outputs of every file. Only those that are not known are compiled. */
  emit(): Emitted {
    const { compilation, cache } = this;
    const unemitted = compilation.fileNames.filter((name) => !cache.get(name)?.outputs);
    const isPart = unemitted.every((name) => compilation.views.get(name));
    const emitted = emit(compilation, isPart ? unemitted : undefined);
    const files = new Map(emitted.files);
    for (const [source, [, { outputs = [] }]] of isPart ? cache.entries : [])
      for (const [fileName, text] of outputs) files.set(fileName, { text, source });
    if (!emitted.isSkipped && !emitted.diagnostics.length) this.noteOutputs(unemitted, emitted);
    return { ...emitted, files };
  }

  save(): void {
    if (this.cache instanceof ProjectCache) this.cache.save();
  }

  private noteOutputs(sources: readonly string[], { files }: Emitted): void {
    const { views } = this.compilation;
    const bySource = new Map<string, Output[]>();
    for (const [fileName, { text, source }] of files) append(bySource, source, [fileName, text]);
    // An output whose source is not known would be lost.
    if (![...bySource.keys()].every((source) => views.sources!.files.has(source))) return;
    for (const source of sources)
      this.cache.set(source, { ...this.cache.get(source), outputs: bySource.get(source) ?? [] });
  }
}
