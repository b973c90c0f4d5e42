// chokidar would hold a watch on each of thousands of files, and what has changed is found by `Inputs` anyway.
import { type FSWatcher, watch } from "node:fs";
import { unlessOutOfReach } from "./files";

/** Editors save in several steps. */
const QUIET_MS = 100;

/** Says that it is time to look, once something has happened in a folder and things are quiet again. */
export class FolderWatcher {
  private watchers = new Map<string, FSWatcher>();
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly onQuiet: () => void,
    private readonly keepsProcessAlive: boolean,
  ) {}

  add(folder: string): void {
    if (this.watchers.has(folder)) return;
    const later = (): void => {
      clearTimeout(this.timer);
      this.timer = setTimeout(this.onQuiet, QUIET_MS);
      if (!this.keepsProcessAlive) this.timer.unref();
    };
    const watcher = unlessOutOfReach(() => watch(folder, { persistent: this.keepsProcessAlive }, later));
    if (watcher) this.watchers.set(folder, watcher.on("error", later));
  }

  /** Watches only the folders that `addAll` adds, each anew: one may have been replaced by another of its name. */
  renew(addAll: () => void): void {
    const earlier = this.watchers;
    this.watchers = new Map();
    addAll();
    for (const watcher of earlier.values()) watcher.close();
  }

  close(): void {
    clearTimeout(this.timer);
    this.renew(() => {});
  }
}
