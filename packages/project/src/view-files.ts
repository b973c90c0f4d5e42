import { extname, join } from "node:path";
import type TS from "typescript";
import { withSlashes } from "../../environment/src";
import type { FileView } from "../../type-view/src";

/** A path in the built package, or in its source, from which the unit tests run. */
const ownPath = (file: string): string => withSlashes(join(__dirname, "../..", file));
const DECLARATIONS = extname(__filename) === ".ts" ? ".ts" : ".d.ts";

export const RUNTIME_FOLDER = ownPath("runtime/");

/** The two files that the view's program has beside the user's. The build writes the first, for a language server to read. */
export const HELPER_FILE = ownPath("type-view/src/view-helper.d.ts");
export const GLOBALS_FILE = ownPath(`runtime/src/globals${DECLARATIONS}`);

export type View = FileView<TS.Node>;

export function sameTexts(a: ReadonlyMap<string, string>, b: ReadonlyMap<string, string>): boolean {
  return a.size === b.size && [...a].every(([name, text]) => b.get(name) === text);
}
