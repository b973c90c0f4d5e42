import { readdirSync } from "node:fs";
import { basename, dirname, posix } from "node:path";
import { stateOf, statsOf, unlessOutOfReach, withSlashes } from "./files";
import { foldersUpFrom } from "./folders";
import { FolderWatcher } from "./FolderWatcher";

const SOURCE = /\.([mc]?[jt]sx?|jsonc?)$/;

/** The files that a build has read, or that the next one might. It finds what has changed by comparing their states. */
export class Inputs {
  /** Files, and folders in which new files may appear. None needs to exist. */
  private readonly paths = new Set<string>();
  /** A host gives the same lists again after each question. */
  private readonly lists = new WeakSet<object>();
  private readonly outputs = new Set<string>();
  private states = new Map<string, string>();
  private watcher: FolderWatcher | undefined;

  /** A file that was written after `readSince` may have been read before that, and so counts as changed. */
  add(paths: readonly string[], readSince = Infinity): void {
    if (this.lists.has(paths)) return;
    this.lists.add(paths);
    for (const path of paths.map(withSlashes)) {
      if (this.paths.has(path)) continue;
      this.paths.add(path);
      const found = new Map<string, string>();
      this.look(path, found, readSince);
      for (const [file, state] of found) if (!this.states.has(file)) this.states.set(file, state);
    }
  }

  /** The files that were there at the last look. */
  get files(): string[] {
    return [...this.states.keys()];
  }

  addOutput(fileName: string): void {
    this.outputs.add(withSlashes(fileName));
  }

  /** The files that have been changed, added or removed since the last look. With `suspects`, only those are looked at. */
  takeChanges(suspects?: readonly string[]): string[] {
    if (suspects) return suspects.map(withSlashes).filter((name) => this.takeChange(name));
    const before = this.states;
    this.states = new Map();
    const lookAtAll = (): void => this.paths.forEach((path) => this.look(path, this.states));
    if (this.watcher) this.watcher.renew(lookAtAll);
    else lookAtAll();
    const files = new Set([...before.keys(), ...this.states.keys()]);
    return [...files].filter((file) => !this.outputs.has(file) && before.get(file) !== this.states.get(file));
  }

  /** A file that is not an input yet is found by the next whole look, if it lies where it could become one. */
  private takeChange(file: string): boolean {
    const [before, state] = [this.states.get(file), stateOf(statsOf(file))];
    if (before === undefined || before === state) return false;
    if (state) this.states.set(file, state);
    else this.states.delete(file);
    return true;
  }

  /** Calls `onChange` with each set of changes that nothing else has taken, until `stopWatching`. */
  watch(onChange: (changed: string[]) => void, { keepsProcessAlive = true } = {}): void {
    this.stopWatching();
    this.watcher = new FolderWatcher(() => {
      const changed = this.takeChanges();
      if (changed.length) onChange(changed);
    }, keepsProcessAlive);
    for (const path of this.paths) this.look(path, new Map());
  }

  stopWatching(): void {
    this.watcher?.close();
    this.watcher = undefined;
  }

  /** Notes the state of a file or the sources in a folder, and watches where they are. */
  private look(
    path: string,
    found: Map<string, string>,
    readSince = Infinity,
    entered = new Set<number>(),
  ): void {
    const stats = statsOf(path);
    // Of a path that does not exist, the first missing part is watched for.
    const part = foldersUpFrom(path).find((each) => stats || statsOf(dirname(each))) ?? path;
    this.watcher?.add(dirname(part), basename(part));
    if (!stats?.isDirectory())
      return void (stats && found.set(path, stats.mtimeMs > readSince ? "?" : stateOf(stats)));

    // A link may lead to a folder around it.
    if (entered.has(stats.ino)) return;
    entered.add(stats.ino);
    this.watcher?.add(path);
    for (const entry of unlessOutOfReach(() => readdirSync(path, { withFileTypes: true })) ?? []) {
      const child = posix.join(path, entry.name);
      const isWanted = (entry.isSymbolicLink() ? statsOf(child) : entry)?.isDirectory()
        ? entry.name !== "node_modules" && !entry.name.startsWith(".")
        : SOURCE.test(entry.name);
      if (isWanted) this.look(child, found, readSince, entered);
    }
  }
}
