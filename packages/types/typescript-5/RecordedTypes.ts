import type TS from "typescript";
import { ProjectRecord, type ProjectViews, type TypedFiles } from "../project";
import { fileInternals } from "./internals";
import type { FileTypes } from "./transformer";

/** A build's types, with what earlier builds have found: the plans, and the files that need nothing. */
export class RecordedTypes {
  private readonly record: ProjectRecord<"needs nothing"> | undefined;

  /** A host that makes program after program keeps what it knows in memory, so only a first one has a record. */
  constructor(
    ts: typeof TS,
    program: TS.Program,
    private readonly views: ProjectViews,
    private readonly typed: TypedFiles,
    isFirst: boolean,
  ) {
    const { configFilePath, watch } = program.getCompilerOptions();
    const isService = program.getSourceFiles().some((file) => fileInternals(file).scriptSnapshot);
    views.earlierPlans = undefined;
    if (!isFirst || !configFilePath || watch || isService) return;
    const description = ["tsc", ts.version, configFilePath];
    this.record = new ProjectRecord(description, views, performance.timeOrigin);
  }

  of(fileName: string): FileTypes {
    const { record, typed } = this;
    if (record?.get(fileName)) return { needsNothing: true };
    const types = typed.of(fileName);
    if (types.needsNothing) record?.set(fileName, "needs nothing", this.views.rewritingVersionOf(fileName));
    return types;
  }

  save(): void {
    this.record?.save();
  }
}
