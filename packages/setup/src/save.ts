import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { SymopsError } from "../../environment/src";
import type { Project } from "./Project";

/** Writes the planned changes. Every new text goes to a draft first, so a failure changes no file. */
export function save({ root, changes }: Project): void {
  const drafts = new Map<string, string>();
  let path = root;
  try {
    for (const [file, text] of changes) {
      path = join(root, file);
      const exists = fs.existsSync(path);
      // A symbolic link stays a link, and the file keeps its mode.
      if (exists) fs.accessSync((path = fs.realpathSync(path)), fs.constants.W_OK);
      else fs.mkdirSync(dirname(path), { recursive: true });
      const draft = `${path}.symops-${process.pid}`;
      drafts.set(path, draft);
      fs.writeFileSync(draft, text, { flush: true });
      if (exists) fs.chmodSync(draft, fs.statSync(path).mode);
    }
  } catch (error) {
    for (const draft of drafts.values()) fs.rmSync(draft, { force: true });
    throw new SymopsError(`cannot write ${path}, so nothing was changed: ${(error as Error).message}`);
  }
  for (const [target, draft] of drafts) fs.renameSync(draft, target);
}
