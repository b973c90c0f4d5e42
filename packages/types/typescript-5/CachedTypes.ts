import type TS from "typescript";
import { ProjectCache } from "../project/ProjectCache";
import type { ProjectViews } from "../project/ProjectViews";
import type { TypedFiles } from "../project/TypedFiles";
import { fileInternals } from "./internals";
import type { FileTypes } from "./transformer";

/** A build's types, with what earlier builds have found: the plans, and the files that need nothing. */
export class CachedTypes {
  private readonly cache: ProjectCache<"needs nothing"> | undefined;

  /** A host that makes program after program keeps what it knows in memory, so only a first one has a cache. */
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
    this.cache = new ProjectCache(description, views, performance.timeOrigin);
  }

  of(fileName: string): FileTypes {
    const { cache, typed } = this;
    if (cache?.get(fileName)) return { needsNothing: true };
    const types = typed.of(fileName);
    if (types.needsNothing) cache?.set(fileName, "needs nothing", this.views.rewritingVersionOf(fileName));
    return types;
  }

  save(): void {
    this.cache?.save();
  }
}
