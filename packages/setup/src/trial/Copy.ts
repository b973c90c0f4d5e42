// The doctor runs the user's own commands, and so runs them in a copy of the project, whose files it is free to replace.
import * as fs from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import {
  CONFIG_FILE,
  configOfFolder,
  statsOf,
  unlessOutOfReach,
  withSlashes,
} from "../../../environment/src";
import { isInside } from "../../../transform/src";
import type { Project } from "../Project";
import { rootAround } from "../workspace";

export const NAME = "symops-doctor";

/** History, caches, earlier copies, and what would make a tool take the copy for the root of the installation. */
const LEFT_OUT = new RegExp(
  `^(\\.(git|hg|next|turbo|nx|angular|cache|output|wrangler|venv|yarn|pnp\\..*|${NAME}-\\d+)|coverage|Pods|.*\\.tsbuildinfo|package-lock\\.json|(yarn|bun)\\.lockb?|pnpm-(lock|workspace)\\.yaml)$`,
);

export class Copy {
  /** The package, in the copy of its workspace. */
  readonly root: string;
  /** A folder for tools' caches and our own commands. */
  readonly scratch: string;
  private readonly folder: string;
  private readonly workspace: string;
  private readonly remove = (): void =>
    fs.rmSync(this.folder, { recursive: true, force: true, maxRetries: 5 });

  /** It lies inside the package, where every package manager resolves imports as for the package itself. */
  constructor(readonly project: Project) {
    this.workspace = rootAround(project);
    this.folder = join(project.root, `.${NAME}-${process.pid}`);
    this.scratch = join(this.folder, ".scratch");
    this.root = join(this.folder, basename(this.workspace), relative(this.workspace, project.root));
  }

  /** Makes the package's files what they are in the project. With `realPackages`, what is installed is not linked to. */
  reset(realPackages = false): void {
    if (!fs.existsSync(this.folder)) {
      process.once("exit", this.remove);
      fs.mkdirSync(this.scratch, { recursive: true });
      if (this.workspace !== this.project.root)
        copyFolder(this.workspace, join(this.folder, basename(this.workspace)), realPackages);
    }
    fs.rmSync(this.root, { recursive: true, force: true, maxRetries: 5 });
    copyFolder(this.project.root, this.root, realPackages);
  }

  dispose(): void {
    process.off("exit", this.remove);
    this.remove();
  }

  /** Every file but the installed ones, by its path from the package. */
  files(folder = this.root): string[] {
    return fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) return entry.name === "node_modules" ? [] : this.files(path);
      return entry.isFile() ? withSlashes(relative(this.root, path)) : [];
    });
  }

  /** The files of the package and of all that is around it, where a build may have put its output. */
  get allFiles(): string[] {
    return this.files(this.folder);
  }

  read(file: string): string {
    return fs.readFileSync(join(this.root, file), "utf8");
  }

  write(file: string, text: string): void {
    const path = join(this.root, file);
    if (!isInside(this.root, path) || file.includes("node_modules"))
      throw new Error(`symops: ${path} is not the copy's own.`);
    fs.mkdirSync(dirname(path), { recursive: true });
    fs.rmSync(path, { force: true });
    fs.writeFileSync(path, text);
  }

  delete(file: string): void {
    fs.rmSync(join(this.root, file));
  }

  /** A test file shows whether a tool runs symops, wherever it lies. */
  leaveNothingOut(): void {
    for (const file of new Set([
      CONFIG_FILE,
      ...this.files().filter((each) => basename(each) === CONFIG_FILE),
    ]))
      this.write(file, JSON.stringify(configOfFolder(join(this.project.root, dirname(file)))?.options ?? {}));
  }
}

/** It copies what links lead to, so that nothing written to the copy reaches the project. `around` stops a loop of links. */
function copyFolder(from: string, to: string, realPackages: boolean, around: readonly string[] = []): void {
  const real = fs.realpathSync(from);
  if (around.some((folder) => folder === real || isInside(real, folder))) return;
  fs.mkdirSync(to, { recursive: true });
  for (const name of fs.readdirSync(from).filter((each) => !LEFT_OUT.test(each))) {
    const [source, target] = [join(from, name), join(to, name)];
    const stats = statsOf(source);
    if (stats?.isFile())
      unlessOutOfReach(() => fs.copyFileSync(source, target, fs.constants.COPYFILE_FICLONE));
    else if (stats?.isDirectory() && name === "node_modules") linkPackages(source, target, realPackages);
    else if (stats?.isDirectory())
      unlessOutOfReach(() => copyFolder(source, target, realPackages, [...around, real]));
  }
}

/** The folder itself is new, so the caches that tools keep in it are the copy's own. */
function linkPackages(from: string, to: string, isReal: boolean): void {
  fs.mkdirSync(to);
  for (const name of fs.readdirSync(from).filter((each) => /^([^.]|\.(bin|pnpm|prisma)$)/.test(each)))
    (isReal ? linkEachFile : link)(join(from, name), join(to, name));
}

function link(source: string, target: string): void {
  try {
    if (statsOf(source)?.isDirectory()) fs.symlinkSync(fs.realpathSync(source), target, "junction");
  } catch {
    // On a file system without links, the project's own packages are still found, further up.
  }
}

function linkEachFile(source: string, target: string): void {
  const stats = fs.lstatSync(source);
  if (stats.isSymbolicLink()) return fs.symlinkSync(fs.readlinkSync(source), target, "junction");
  if (!stats.isDirectory()) {
    try {
      return fs.linkSync(source, target);
    } catch {
      // Not every file system has hard links.
      return fs.copyFileSync(source, target);
    }
  }
  fs.mkdirSync(target);
  for (const name of fs.readdirSync(source)) linkEachFile(join(source, name), join(target, name));
}
