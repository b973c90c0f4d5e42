// chokidar would hold a watch on each of thousands of files, and what has changed is found by `Inputs` anyway.
import { type FSWatcher, watch } from "node:fs";
import { basename } from "node:path";
import { unlessOutOfReach } from "./files";

/** Editors save in several steps. */
const QUIET_MS = 100;

/** Says that it is time to look, once something has happened in a folder and things are quiet again. */
export class FolderWatcher {
  /** `names` are those that matter in a folder. With `"*"` among them, all do. */
  private watched = new Map<string, { watcher: FSWatcher | undefined; names: Set<string> }>();
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly onQuiet: () => void,
    private readonly keepsProcessAlive: boolean,
  ) {}

  add(folder: string, name = "*"): void {
    if (this.watched.get(folder)?.names.add(name)) return;
    // A folder that is removed reports its own name.
    const names = new Set([name, basename(folder)]);
    const notice = (_: unknown, changed?: string | null): void => {
      // A config may appear in any folder up to the root, and some of those are never quiet.
      if (changed && !names.has("*") && !names.has(changed)) return;
      clearTimeout(this.timer);
      this.timer = setTimeout(this.onQuiet, QUIET_MS);
      if (!this.keepsProcessAlive) this.timer.unref();
    };
    const watcher = unlessOutOfReach(() => watch(folder, { persistent: this.keepsProcessAlive }, notice));
    this.watched.set(folder, { watcher: watcher?.on("error", notice), names });
  }

  /** Watches only the folders that `addAll` adds, each anew: one may have been replaced by another of its name. */
  renew(addAll: () => void): void {
    const earlier = this.watched;
    this.watched = new Map();
    addAll();
    for (const { watcher } of earlier.values()) watcher?.close();
  }

  close(): void {
    clearTimeout(this.timer);
    this.renew(() => {});
  }
}
