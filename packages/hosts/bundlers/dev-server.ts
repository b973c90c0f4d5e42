import type { EventEmitter } from "node:events";
import { statsOf } from "../../system";
import type { Modules } from "./Modules";

/** The part of Vite's dev server, which Vitest runs too, that is used here. */
export interface DevServer {
  config: { server: { watch?: object | null } };
  watcher: EventEmitter;
  moduleGraph: { onFileChange(file: string): void };
}

/** How long the server is left to send an edited module, before those that the edit reaches are looked at. */
const PAUSE_MS = 100;

/**
 * After each edit, the modules that it reaches are compiled again whenever they are asked for. Those that a page has
 * already are looked at one by one, so that the server can answer in between, and are reloaded if they differ.
 */
export function followEdits({ config, watcher, moduleGraph }: DevServer, modules: Modules): void {
  const { types } = modules;
  const reload = (files: readonly string[]): void => {
    for (const each of files) moduleGraph.onFileChange(each);
    // To Vite and to Vitest they are then files that have changed.
    for (const each of files) watcher.emit("change", each);
  };
  const differing: string[] = [];
  let timer: NodeJS.Timeout | undefined;
  const lookAtNext = (): void => {
    differing.push(...types!.takeDiffering(1));
    if (types!.reached.size) timer = setTimeout(lookAtNext).unref();
    else reload(differing.splice(0));
  };
  const onTypesChange = (): void => {
    for (const each of types!.reached.keys()) moduleGraph.onFileChange(each);
    clearTimeout(timer);
    timer = setTimeout(lookAtNext, PAUSE_MS).unref();
  };

  // Vite's own watcher is the quicker, but sees neither node_modules nor new files outside its root.
  if (config.server.watch !== null) modules.watch(reload, onTypesChange);
  if (!types) return;
  for (const event of ["change", "add", "unlink"]) {
    watcher.prependListener(event, (file: string) => {
      // Many editors empty a file before they write it. Taking that for an edit would change every type downstream.
      if (statsOf(file)?.size === 0) return;
      types.refresh(event === "add" ? undefined : [file]);
      if (types.reached.size) onTypesChange();
    });
  }
}
