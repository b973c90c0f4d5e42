import { type FSWatcher, readdirSync, type Stats, statSync, watch } from "node:fs";
import { dirname, join } from "node:path";
import { isInstalled } from "../../../compiler/src";

const SOURCE = /\.([mc]?[jt]sx?|jsonc?)$/;
/** Editors save in several steps. */
const QUIET_MS = 100;

function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    // A loop of links, or a file in place of a folder: there is nothing here to compile.
    return undefined;
  }
}

/**
 * Calls `rebuild` when a file changes that a build has read, or that the next one might. An event says only
 * that it is time to look: what has changed is found by comparing the files with the last look.
 */
export class Watcher {
  private readonly roots = new Set<string>();
  private readonly inputs = new Set<string>();
  private readonly outputs = new Set<string>();
  private watchers = new Map<string, FSWatcher>();
  private seen = new Map<string, string>();
  private timer: NodeJS.Timeout | undefined;

  /** `rebuild` is given the files that have been changed, added or removed. */
  constructor(private readonly rebuild: (changed: string[]) => void) {}

  /** Watches these folders and all below them, where new files may appear. They need not exist yet. */
  addFolders(folders: readonly string[]): void {
    for (const folder of folders) if (!this.roots.has(folder)) this.remember(folder, this.roots);
  }

  addFiles(fileNames: readonly string[]): void {
    for (const path of fileNames.map((name) => join(name))) {
      if (!isInstalled(path) && !this.inputs.has(path)) this.remember(path, this.inputs);
    }
  }

  addOutput(fileName: string): void {
    this.outputs.add(join(fileName));
  }

  private remember(path: string, list: Set<string>): void {
    list.add(path);
    const found = new Map<string, string>();
    this.look(path, found, this.watchers);
    for (const [file, state] of found) if (!this.seen.has(file)) this.seen.set(file, state);
  }

  /** Records the state of a file or of the sources in a folder, and watches where they are. */
  private look(path: string, found: Map<string, string>, watchers: Map<string, FSWatcher>): void {
    const stats = statsOf(path);
    let parent = dirname(path);
    while (!statsOf(parent)) parent = dirname(parent);
    this.watchFolder(parent, watchers);
    if (!stats?.isDirectory())
      return void (stats && found.set(path, `${stats.ino} ${stats.mtimeMs} ${stats.size}`));

    this.watchFolder(path, watchers);
    for (const entry of readdirSync(path, { withFileTypes: true })) {
      const isWanted = entry.isDirectory()
        ? entry.name !== "node_modules" && !entry.name.startsWith(".")
        : SOURCE.test(entry.name);
      if (isWanted) this.look(join(path, entry.name), found, watchers);
    }
  }

  private watchFolder(folder: string, watchers: Map<string, FSWatcher>): void {
    if (watchers.has(folder)) return;
    const later = (): void => {
      clearTimeout(this.timer);
      this.timer = setTimeout(() => this.compare(), QUIET_MS);
    };
    watchers.set(folder, watch(folder, later).on("error", later));
  }

  private compare(): void {
    // A folder may have been replaced by another of its name, so each is watched anew.
    const [before, earlier] = [this.seen, this.watchers];
    this.seen = new Map();
    this.watchers = new Map();
    for (const path of [...this.roots, ...this.inputs]) this.look(path, this.seen, this.watchers);
    for (const watcher of earlier.values()) watcher.close();

    const files = new Set([...before.keys(), ...this.seen.keys()]);
    const changed = [...files].filter(
      (file) => !this.outputs.has(file) && before.get(file) !== this.seen.get(file),
    );
    if (changed.length) this.rebuild(changed);
  }
}
