import type { EventEmitter } from "node:events";
import { statsOf } from "../../environment/src";
import type { Modules } from "./Modules";

/** The part of Vite's dev server, which Vitest runs too, that is used here. */
export interface DevServer {
  config: { server: { watch?: object | null } };
  watcher: EventEmitter;
  moduleGraph: { onFileChange(file: string): void };
}

/** After each edit, reloads the modules that it has not touched and that must now be compiled differently. */
export function followEdits({ config, watcher, moduleGraph }: DevServer, modules: Modules): void {
  const reloadStale = (stale: readonly string[]): void => {
    for (const each of stale) moduleGraph.onFileChange(each);
    // To Vite and to Vitest they are then files that have changed.
    for (const each of stale) watcher.emit("change", each);
  };
  // Vite's own watcher is the quicker, but sees neither node_modules nor new files outside its root.
  if (config.server.watch !== null) modules.watch(reloadStale);
  const { types } = modules;
  if (!types) return;
  for (const event of ["change", "add", "unlink"]) {
    watcher.prependListener(event, (file: string) => {
      // Many editors empty a file before they write it. Taking that for an edit would change every type downstream.
      if (statsOf(file)?.size === 0) return;
      types.refresh(event === "add" ? undefined : [file]);
      reloadStale(types.takeStale());
    });
  }
}
