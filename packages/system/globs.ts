// The patterns of `include` and `exclude`.
import { readdirSync } from "node:fs";
import { isAbsolute, join, posix, resolve } from "node:path";
import { statsOf, unlessOutOfReach, withSlashes } from "./files";
import { workspaceOf } from "./folders";

export type Pattern = string | RegExp;
type Matcher = (path: string) => boolean;

// eslint-disable-next-line @typescript-eslint/no-require-imports -- few projects have a glob
const loadPicomatch = (): typeof import("picomatch") => require("picomatch") as typeof import("picomatch");

const escape = (path: string): string => path.replace(/[*?!+@|()[\]{}]/g, "\\$&");

/** Matches absolute paths, written with slashes. The glob starts in `folder`. */
function matcherOf(glob: string, folder: string): Matcher {
  const pattern = posix.join(escape(withSlashes(folder)), glob).normalize();
  const matches = loadPicomatch()(pattern, { dot: true, nocase: process.platform === "win32" });
  // macOS may store an accented letter as two characters.
  return (path) => matches(path.normalize());
}

/** As in a tsconfig, a folder stands for all that is in it. Brackets may be those of a name, as in `app/[id]`. */
export function patternMatcher(pattern: Pattern, folder: string): Matcher {
  // `search` ignores the `lastIndex` that a global expression keeps between calls.
  if (typeof pattern !== "string") return (path) => path.search(pattern) >= 0;
  const glob = withSlashes(pattern).replace(/(?<=.)\/$/, "");
  const readings = new Set([glob, glob.replace(/[()[\]]/g, "\\$&"), glob.replace(/[!+@|()[\]{}]/g, "\\$&")]);
  const matchers = [...readings].flatMap((each) =>
    [each, `${each}/**`].map((whole) => matcherOf(whole, isAbsolute(glob) ? "" : folder)),
  );
  return (path) => matchers.some((matches) => matches(path));
}

/** The warning for a pattern that no file on the disk matches. A glob may start in any of `folders`, or with "" anywhere. */
export function unmatchedPattern(
  option: string,
  pattern: Pattern,
  folders: readonly string[],
  root: string,
): string | undefined {
  // No search goes in there, and nothing there is rewritten.
  if (String(pattern).includes("node_modules")) return undefined;
  const isFound = (folder: string): boolean => {
    const isAnchored = typeof pattern === "string" && !!folder;
    const start = isAnchored ? resolve(folder, fixedStartOf(withSlashes(pattern))) : workspaceOf(root);
    return holdsMatch(start, patternMatcher(pattern, folder));
  };
  if (folders.some(isFound)) return undefined;
  const shown = typeof pattern === "string" ? JSON.stringify(pattern) : String(pattern);
  const where = folders[0] ? ` It is read from ${folders.join(" or ")}.` : "";
  return `${shown} in "${option}" matches no file.${where} Correct it, or remove it.`;
}

function fixedStartOf(glob: string): string {
  return glob.replace(/[^/]*[*?!|()[\]{}].*/, "");
}

function holdsMatch(start: string, matches: Matcher): boolean {
  if (statsOf(start)?.isFile()) return matches(withSlashes(start));
  const folders = [start];
  for (const folder of folders) {
    for (const entry of unlessOutOfReach(() => readdirSync(folder, { withFileTypes: true })) ?? []) {
      const path = join(folder, entry.name);
      if (matches(withSlashes(path))) return true;
      if (entry.isDirectory() && entry.name !== "node_modules" && entry.name !== ".git") folders.push(path);
    }
  }
  return false;
}
