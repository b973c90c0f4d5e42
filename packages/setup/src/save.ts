import {
  accessSync,
  chmodSync,
  constants,
  existsSync,
  mkdirSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { SymopsError } from "../../environment/src";
import type { Project } from "./Project";

/** Writes the planned changes. Each new text is whole beside its file before any file is replaced. */
export function save({ root, changes }: Project): void {
  const drafts = new Map<string, string>();
  let path = root;
  try {
    for (const [file, text] of changes) {
      path = join(root, file);
      const isThere = existsSync(path);
      // A link keeps leading to the file, and the file keeps its mode.
      if (isThere) accessSync((path = realpathSync(path)), constants.W_OK);
      else mkdirSync(dirname(path), { recursive: true });
      const draft = `${path}.symops-${process.pid}`;
      drafts.set(path, draft);
      writeFileSync(draft, text, { flush: true });
      if (isThere) chmodSync(draft, statSync(path).mode);
    }
  } catch (error) {
    for (const draft of drafts.values()) rmSync(draft, { force: true });
    throw new SymopsError(`cannot write ${path}, so nothing was changed: ${(error as Error).message}`);
  }
  for (const [target, draft] of drafts) renameSync(draft, target);
}
