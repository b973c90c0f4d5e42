import type { EventEmitter } from "node:events";
import type { Types } from "./Types";

/** The part of Vite's dev server, which Vitest runs too, that is used here. */
export interface DevServer {
  watcher: EventEmitter & { add(files: readonly string[]): unknown };
  moduleGraph: { onFileChange(file: string): void };
}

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
  for (const event of ["change", "add", "unlink"]) watcher.prependListener(event, onEdit);
}
