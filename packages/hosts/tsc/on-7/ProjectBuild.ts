import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { printWarnings } from "../../../syntax";
import { BYTE_ORDER_MARK, during, type Inputs, withoutMark } from "../../../system";
import {
  Compilation,
  type CompilerDiagnostic,
  Diagnoses,
  emit,
  type Emitted,
  printAdapterWarnings,
  readProject,
} from "../../../types";
import { EarlierBuilds } from "./EarlierBuilds";
import type { BuildResult, Job } from "./job";

/** Checks and emits one project. Run again, it does so only for the files that are stale. */
export class ProjectBuild {
  /** The files that the last run wrote. */
  written: string[] = [];
  private readonly compilation: Compilation;
  private readonly diagnoses: Diagnoses;
  private readonly earlier: EarlierBuilds;
  private readonly changed = new Set<string>();
  /** The outputs of the earlier runs of a watcher. */
  private readonly outputs = new Map<string, string>();

  constructor(
    private readonly job: Job,
    config: string | undefined,
    private readonly inputs: Inputs | undefined,
  ) {
    const { ts, api, line } = job;
    const readSince = Date.now();
    this.compilation = during(
      "reading the project",
      () => new Compilation(ts, api, { readProject: () => readProject(ts, api, config, line) }),
    );
    this.diagnoses = new Diagnoses(this.compilation);
    // A watcher keeps what it knows in memory.
    const isStored = config && !inputs && !job.build?.force;
    const description = isStored && [
      "symops tsc",
      job.installation.version,
      this.compilation.project.configFiles[0],
    ];
    this.earlier = new EarlierBuilds(this.compilation, description, readSince);
  }

  note(changed: readonly string[]): void {
    for (const fileName of changed) this.changed.add(fileName);
  }

  runOnce(): BuildResult {
    try {
      return this.run();
    } finally {
      this.compilation.dispose();
    }
  }

  run(): BuildResult {
    const { compilation, inputs } = this;
    const { ts, api, reporter } = this.job;
    if (this.changed.size) compilation.edit([...this.changed]);
    this.changed.clear();
    const { noEmit, noEmitOnError, listFiles } = compilation.project.options;
    inputs?.add(compilation.inputs);
    for (const { fileName } of compilation.views.all())
      printWarnings(ts, compilation.views.treeOf(fileName)!);

    const found = during("checking types", () => this.check());
    const emitted =
      noEmit || (noEmitOnError && found.length) ? undefined : during("emitting", () => this.emit(found));
    this.earlier.save();
    const diagnostics = ts.sortAndDeduplicateDiagnostics([...found, ...(emitted?.diagnostics ?? [])]);
    reporter.diagnostics(api, diagnostics);
    this.written = emitted ? during("emitting", () => this.write(emitted)) : [];
    if (listFiles) console.log(compilation.fileNames.join("\n"));

    const errors = diagnostics.filter(({ category }) => category === ts.DiagnosticCategory.Error);
    return {
      errors,
      isSkipped: emitted ? emitted.isSkipped : !noEmit || (!!noEmitOnError && errors.length > 0),
    };
  }

  private get isIncremental(): boolean {
    const { incremental, composite } = this.compilation.project.options;
    return !!(incremental || composite || this.job.build);
  }

  /** As tsc does, it checks every file anew unless the build is incremental. */
  private check(): CompilerDiagnostic[] {
    const { compilation, diagnoses, earlier } = this;
    const { views, fileNames } = compilation;
    const clean = new Set(this.isIncremental ? fileNames.filter((name) => earlier.isClean(name)) : []);
    for (const fileName of clean) diagnoses.assumeClean(fileName);
    const found = diagnoses.find();
    for (const fileName of fileNames.filter((name) => !clean.has(name))) {
      const hasWarned = printAdapterWarnings(views, fileName, () => compilation.check());
      if (!hasWarned && diagnoses.isClean(fileName)) earlier.noteClean(fileName);
    }
    return found;
  }

  /** An error outside the sources may forbid an output that was written before. */
  private emit(found: readonly CompilerDiagnostic[]): Emitted {
    const { compilation, earlier } = this;
    const isSetUp = found.every(({ fileName }) => fileName && compilation.views.sources!.files.has(fileName));
    return isSetUp ? earlier.emit() : emit(compilation);
  }

  private write({ files }: Emitted): string[] {
    const { inputs } = this;
    const { build } = this.job;
    const { emitBOM, listEmittedFiles } = this.compilation.project.options;
    const keepsUnchanged = (this.isIncremental || inputs) && !build?.force;
    const written: string[] = [];
    for (const [fileName, { text: body }] of files) {
      const text = emitBOM && !fileName.endsWith(".map") ? BYTE_ORDER_MARK + withoutMark(body) : body;
      if (this.outputs.get(fileName) === text) continue;
      this.outputs.set(fileName, text);
      inputs?.addOutput(fileName);
      if (keepsUnchanged && existsSync(fileName) && readFileSync(fileName, "utf8") === text) continue;
      mkdirSync(dirname(fileName), { recursive: true });
      writeFileSync(fileName, text);
      written.push(fileName);
      if (listEmittedFiles) console.log(`TSFILE: ${fileName}`);
    }
    return written;
  }
}
