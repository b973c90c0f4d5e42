import { isAbsolute, posix } from "node:path";
import { withSlashes } from "./files";

/** Matches absolute paths, written with slashes. A glob that is not absolute starts in `folder`. */
export function globMatcher(glob: string, folder: string): (path: string) => boolean {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- few projects have a glob
  const picomatch = require("picomatch") as typeof import("picomatch");
  const base = isAbsolute(glob) ? "" : withSlashes(folder).replace(/[*?!+@|()[\]{}]/g, "\\$&");
  const matches = picomatch(posix.join(base, withSlashes(glob)).normalize(), { dot: true });
  // macOS may store an accented letter as two characters.
  return (path) => matches(path.normalize());
}
