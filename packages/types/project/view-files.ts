import { extname } from "node:path";
import type TS from "typescript";
import { RUNTIME_FOLDER } from "../../runtime";
import { ownPath, withSlashes } from "../../system";
import type { FileView } from "../view/FileView";

const DECLARATIONS = extname(__filename) === ".ts" ? ".ts" : ".d.ts";

export const RUNTIME_PATH = withSlashes(ownPath(`${RUNTIME_FOLDER}/`));

/** The two files that the view's program has beside the user's. The build writes the first, for a language server to read. */
export const HELPER_FILE = withSlashes(ownPath("types/view/view-helper.d.ts"));
export const GLOBALS_FILE = `${RUNTIME_PATH}globals${DECLARATIONS}`;

export type View = FileView<TS.Node>;

export function sameTexts(a: ReadonlyMap<string, string>, b: ReadonlyMap<string, string>): boolean {
  return a.size === b.size && [...a].every(([name, text]) => b.get(name) === text);
}
