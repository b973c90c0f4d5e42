import { isAbsolute, posix } from "node:path";
import picomatch from "picomatch";

type Pattern = string | RegExp;

const withSlashes = (path: string): string => path.replaceAll("\\", "/");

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
  if (pattern.startsWith("**") || isAbsolute(pattern)) return picomatch(withSlashes(pattern), { dot: true });
  const folder = withSlashes(process.cwd()).replace(/[*?!+@|()[\]{}]/g, "\\$&");
  return picomatch(posix.join(folder, withSlashes(pattern)), { dot: true });
}
