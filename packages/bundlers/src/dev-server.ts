import type { EventEmitter } from "node:events";
import { statSync } from "node:fs";
import type { Types } from "./Types";

/** The part of Vite's dev server, which Vitest runs too, that is used here. */
export interface DevServer {
  watcher: EventEmitter & { add(files: readonly string[]): unknown };
  moduleGraph: { onFileChange(file: string): void };
}

/** Many editors empty a file before they write it. Taking that for an edit would change every type downstream. */
const WAIT_FOR_TEXT_MS = 100;

/** After each edit, reloads the modules that it has not touched and that must now be compiled differently. */
export function followEdits({ watcher, moduleGraph }: DevServer, types: Types): void {
  watcher.add(types.inputs);
  const onEdit = (file: string): void => {
    let stale: string[];
    try {
      types.refresh([file]);
      stale = types.takeStale();
    } catch (error) {
      // A tsconfig that is being edited may be right again at the next save.
      if (!(error as Error).message.startsWith("symops")) throw error;
      return console.error((error as Error).message);
    }
    for (const each of stale) moduleGraph.onFileChange(each);
    // To Vite and to Vitest they are then files that have changed.
    for (const each of stale) watcher.emit("change", each);
  };
  const onEvent = (file: string): void => {
    if (statSync(file, { throwIfNoEntry: false })?.size === 0)
      setTimeout(onEdit, WAIT_FOR_TEXT_MS, file).unref();
    else onEdit(file);
  };
  for (const event of ["change", "add", "unlink"]) watcher.prependListener(event, onEvent);
}
