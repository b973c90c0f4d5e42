import { globMatcher, withSlashes } from "../../environment/src";

type Pattern = string | RegExp;

/** Tells whether a file matches no pattern of `exclude` and, if there are any, one of `include`. */
export function createFilter(
  include: readonly Pattern[],
  exclude: readonly Pattern[],
): (file: string) => boolean {
  const [included, excluded] = [include.map(toMatcher), exclude.map(toMatcher)];
  return (file) => {
    const matches = (matcher: (path: string) => boolean): boolean => matcher(withSlashes(file));
    return !excluded.some(matches) && (!included.length || included.some(matches));
  };
}

function toMatcher(pattern: Pattern): (path: string) => boolean {
  // `search` ignores the `lastIndex` that a global expression keeps between calls.
  if (typeof pattern !== "string") return (path) => path.search(pattern) >= 0;
  return globMatcher(pattern, pattern.startsWith("**") ? "" : process.cwd());
}
