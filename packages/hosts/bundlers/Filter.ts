import { type Pattern, patternMatcher, unmatchedPattern, withSlashes } from "../../system";

type Matcher = (path: string) => boolean;

/** A plugin's `include` and `exclude`. A glob starts in the working directory or in the bundler's root. */
export class Filter {
  private readonly included: Matcher[];
  private readonly excluded: Matcher[];

  constructor(
    private readonly patterns: Record<"include" | "exclude", readonly Pattern[]>,
    readonly root: string,
  ) {
    const matchersOf = (pattern: Pattern): Matcher[] =>
      this.foldersOf(pattern).map((folder) => patternMatcher(pattern, folder));
    this.included = patterns.include.flatMap(matchersOf);
    this.excluded = patterns.exclude.flatMap(matchersOf);
  }

  /** Whether a file matches no pattern of `exclude` and, if there are any, one of `include`. */
  passes(file: string): boolean {
    const matches = (matcher: Matcher): boolean => matcher(withSlashes(file));
    return !this.excluded.some(matches) && (!this.included.length || this.included.some(matches));
  }

  warnings(): string[] {
    return (["include", "exclude"] as const).flatMap((option) =>
      this.patterns[option].flatMap(
        (pattern) => unmatchedPattern(option, pattern, this.foldersOf(pattern), this.root) ?? [],
      ),
    );
  }

  private foldersOf(pattern: Pattern): string[] {
    return typeof pattern !== "string" || pattern.startsWith("**")
      ? [""]
      : [...new Set([process.cwd(), this.root])];
  }
}
