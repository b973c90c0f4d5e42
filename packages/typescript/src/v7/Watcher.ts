import { type FSWatcher, readdirSync, statSync, watch as watchFolder } from "node:fs";
import { dirname, join, sep } from "node:path";
import { isInstalled } from "../../../compiler/src";

const SOURCE = /\.([mc]?[jt]sx?|json)$/;
/** Editors save in several steps. */
const QUIET_MS = 100;

const isFolder = (path: string): boolean => !!statSync(path, { throwIfNoEntry: false })?.isDirectory();

/** Calls `rebuild` when a file changes that a build has read, or that the next one might. */
export class Watcher {
  private readonly folders = new Map<string, FSWatcher>();
  private readonly outputs = new Set<string>();
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly rebuild: () => void) {}

  /** Watches a tsconfig's folder and all below it, where new files may appear. */
  addProject(folder: string): void {
    if (!this.addFolder(folder)) return;
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      if (entry.isDirectory() && entry.name !== "node_modules" && !entry.name.startsWith("."))
        this.addProject(join(folder, entry.name));
    }
  }

  addInputs(fileNames: readonly string[]): void {
    for (const fileName of fileNames) if (!isInstalled(fileName)) this.addFolder(dirname(join(fileName)));
  }

  addOutput(fileName: string): void {
    this.outputs.add(join(fileName));
  }

  private addFolder(folder: string): boolean {
    if (this.folders.has(folder)) return true;
    if (!isFolder(folder)) return false;
    const watcher = watchFolder(folder, (_, name) => this.changed(join(folder, name ?? "")));
    this.folders.set(
      folder,
      watcher.on("error", () => this.changed(folder)),
    );
    return true;
  }

  private changed(path: string): void {
    const watcher = this.folders.get(path);
    // A folder that was removed or replaced is watched anew by the next build.
    watcher?.close();
    this.folders.delete(path);
    const matters =
      watcher || isFolder(path)
        ? ![...this.outputs].some((output) => output.startsWith(path + sep))
        : SOURCE.test(path) && !this.outputs.has(path);
    if (!matters) return;
    clearTimeout(this.timer);
    this.timer = setTimeout(this.rebuild, QUIET_MS);
  }
}
