import type TS from "typescript";
import type { Options } from "../../compiler";
import type { CheckedProgram } from "../checker/checker";
import { ProjectViews } from "../project/ProjectViews";
import type { Sources } from "../project/Sources";
import { checkInternals } from "./internals";
import { checkedOf, sourcesOf } from "./sources";
import { type ParseCache, viewProgramFactory } from "./view-program";

/** Gives the program of the views as they now are. With `fresh`, its checker has been asked nothing. */
type Build = (fresh?: boolean) => TS.Program;

/** The views of a project on TypeScript 5.9 or 6, through all the programs that a host makes of it. */
export class ProgramViews {
  readonly views: ProjectViews;
  /** The user's own program. */
  original: TS.Program | undefined;
  build!: Build;
  private readonly parsed: ParseCache = new Map();

  constructor(protected readonly ts: typeof TS) {
    checkInternals(ts);
    this.views = new ProjectViews(ts);
  }

  /**
   * Takes up the user's program, and returns the files that are stale. `host` is the one that made
   * the program, or the way in which a language service makes that of the views.
   */
  update(
    original: TS.Program,
    given: Options | Sources["optionsOf"],
    host?: TS.CompilerHost | Build,
  ): Set<string> {
    const { ts, views, parsed } = this;
    const [before, build] = [this.original, this.build];
    if (original !== before)
      this.build = typeof host === "function" ? host : viewProgramFactory(ts, original, host, views, parsed);
    this.original = original;
    try {
      return views.update(sourcesOf(ts, original, given));
    } catch (error) {
      // A bad config has left the views as they were.
      [this.original, this.build] = [before, build];
      throw error;
    }
  }

  readonly check = (): CheckedProgram =>
    checkedOf(this.ts, this.views.canOverload ? this.build() : this.original!);

  /** Makes the view right for one file, or for all, and returns its program. */
  settle(fileName?: string): TS.Program {
    this.views.settle(this.check, fileName);
    return this.build();
  }
}
