import { append } from "../../../checker/src";
import { ON_TYPES, ProjectRecord } from "../../../project/src";
import { type Compilation, emit, type Emitted } from "../../../typescript-7/src";
import type { Job } from "./job";

type Output = [fileName: string, text: string];

interface Built {
  /** Whether it had no error and no warning. */
  readonly isClean?: boolean;
  readonly outputs?: readonly Output[];
}

/** What earlier runs have made of the files of a project, as far as no change since then can reach them. */
export class EarlierBuilds {
  private readonly record: ProjectRecord<Built>;

  /** The project was read after `readSince`. */
  constructor(
    { installation }: Job,
    private readonly compilation: Compilation,
    readSince: number,
  ) {
    const description = ["symops tsc", installation.version, compilation.project.configFiles[0]];
    this.record = new ProjectRecord(description, compilation, readSince);
  }

  isClean(fileName: string): boolean {
    return !!this.record.get(fileName)?.isClean;
  }

  noteClean(fileName: string): void {
    if (!this.isClean(fileName))
      this.record.set(fileName, { ...this.record.get(fileName), isClean: true }, ON_TYPES);
  }

  /** The outputs of every file. Only those that are not known are compiled. */
  emit(): Emitted {
    const { compilation, record } = this;
    const unemitted = compilation.fileNames.filter((name) => !record.get(name)?.outputs);
    const isPart = unemitted.every((name) => compilation.views.get(name));
    const emitted = emit(compilation, isPart ? unemitted : undefined);
    const files = new Map(emitted.files);
    for (const [source, { outputs = [] }] of isPart ? record.answers : [])
      for (const [fileName, text] of outputs) files.set(fileName, { text, source });
    if (!emitted.isSkipped && !emitted.diagnostics.length) this.noteOutputs(unemitted, emitted);
    return { ...emitted, files };
  }

  save(): void {
    this.record.save();
  }

  private noteOutputs(sources: readonly string[], { files }: Emitted): void {
    const { views, typed, project } = this.compilation;
    const bySource = new Map<string, Output[]>();
    for (const [fileName, { text, source }] of files) append(bySource, source, [fileName, text]);
    // An output whose source is not known would be lost.
    if (![...bySource.keys()].every((source) => views.sources!.files.has(source))) return;
    for (const source of sources) {
      const isLowered = views.get(source) && !project.options.emitDeclarationOnly;
      const basis = { usesTypes: true, bodies: isLowered ? typed.basisOf(source).bodies : {} };
      this.record.set(source, { ...this.record.get(source), outputs: bySource.get(source) ?? [] }, basis);
    }
  }
}
