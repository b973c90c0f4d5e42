import * as fs from "node:fs";
import { dirname } from "node:path";
import { SymopsError } from "../../compiler";
import { markOf } from "../../system";
import type { ChangeSet } from "./Project";

/**
 * Writes a set of changes. Every new text goes to a draft before any file is replaced. After a failure, all is
 * as it was.
 */
export function save({ changes }: ChangeSet): void {
  const drafts = new Map<string, string>();
  const undos: (() => void)[] = [];
  let path = "";
  try {
    for (const [file, text] of changes) {
      path = file;
      const exists = fs.existsSync(path);
      // A symbolic link stays a link, and the file keeps its mode and its byte order mark.
      if (exists) fs.accessSync((path = fs.realpathSync(path)), fs.constants.W_OK);
      const folder = fs.mkdirSync(dirname(path), { recursive: true });
      if (folder) undos.push(() => fs.rmSync(folder, { recursive: true, force: true }));
      const draft = `${path}.symops-${process.pid}`;
      drafts.set(path, draft);
      const mark = exists ? markOf(fs.readFileSync(path, "utf8")) : "";
      fs.writeFileSync(draft, mark + text, { flush: true });
      if (exists) fs.chmodSync(draft, fs.statSync(path).mode);
    }
    for (const [target, draft] of drafts) {
      const before = fs.existsSync((path = target)) && fs.readFileSync(target);
      fs.renameSync(draft, target);
      undos.push(() => (before ? fs.writeFileSync(target, before) : fs.rmSync(target, { force: true })));
    }
  } catch (error) {
    for (const draft of drafts.values()) fs.rmSync(draft, { force: true });
    for (const undo of undos.reverse()) undo();
    const { code, message } = error as NodeJS.ErrnoException;
    const hint =
      code === "EPERM" || code === "EBUSY" ? " It may be read-only, or open in another program." : "";
    throw new SymopsError(`cannot write ${path}, so nothing was changed: ${message}.${hint}`);
  }
}
