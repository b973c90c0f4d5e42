import { isUtf8 } from "node:buffer";
import { existsSync, readFileSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { SymopsError } from "../../compiler";
import { configOfFolder, foldersUpFrom, parseJson, readTextIfAny, withSlashes } from "../../system";
import { setJson } from "./edit/json";

interface Manifest {
  readonly scripts?: Record<string, string>;
  readonly dependencies?: Record<string, string>;
  readonly devDependencies?: Record<string, string>;
  readonly peerDependencies?: Record<string, string>;
  readonly [field: string]: unknown;
}

export const MANIFEST = "package.json";

/** The order in which most tools look for their config. */
const EXTENSIONS = "js mjs ts cjs mts cts json";

/** What is to be done, in one package or in all of a workspace's. */
export class ChangeSet {
  /** The new text of each file, by its absolute path. Only `save` writes them. */
  readonly changes = new Map<string, string>();
  /** What the user has to change by hand. */
  readonly advice = new Set<string>();
  /** Why it cannot be told from the files whether a tool has symops. */
  readonly doubts = new Set<string>();
  /** Whether one of the changes is to a dependency's version. */
  needsInstall = false;

  /** Files are shown by their path from `root`. */
  constructor(readonly root: string) {}

  nameOf(path: string): string {
    return withSlashes(relative(this.root, path));
  }
}

/** The text of a file that may be written again, which must lose nothing by that. That of a missing file is empty. */
export function readFromDisk(path: string): string {
  if (existsSync(path) && !isUtf8(readFileSync(path))) throw new SymopsError(`${path} is not in UTF-8.`);
  return readTextIfAny(path) ?? "";
}

/** A user's package, as it is with the changes that are not saved yet. File names are relative to its root. */
export class Project {
  constructor(
    readonly root: string,
    readonly changeSet = new ChangeSet(root),
  ) {}

  static around(folder: string): Project {
    const root = foldersUpFrom(folder).find((each) => existsSync(join(each, MANIFEST)));
    if (!root) throw new SymopsError(`there is no ${MANIFEST} in or above ${folder}.`);
    configOfFolder(root); // Reports a bad config before anything else is done.
    return new Project(root);
  }

  get manifest(): Manifest {
    return this.readJson<Manifest>(MANIFEST);
  }

  get sourceFolder(): string {
    return ["src", "app"].find((folder) => this.has(folder)) ?? ".";
  }

  /** What stands before a message about this package, in a workspace. */
  get label(): string {
    return this.root === this.changeSet.root ? "" : `${this.changeSet.nameOf(this.root)}: `;
  }

  has(file: string): boolean {
    return this.changeSet.changes.has(resolve(this.root, file)) || existsSync(resolve(this.root, file));
  }

  /** The file called `stem`, with the first of these extensions that it has. */
  findConfig(stem: string, extensions = EXTENSIONS): string | undefined {
    return extensions
      .split(" ")
      .map((extension) => `${stem}.${extension}`)
      .find((file) => this.has(file));
  }

  read(file: string): string {
    const path = resolve(this.root, file);
    return this.changeSet.changes.get(path) ?? readFromDisk(path);
  }

  readJson<T>(file: string): T {
    return (parseJson(this.read(file), resolve(this.root, file)) ?? {}) as T;
  }

  change(file: string, text: string): void {
    if (text !== this.read(file)) this.changeSet.changes.set(resolve(this.root, file), text);
  }

  /** Sets a value in a JSON file, which need not exist yet. `edit` may be `appendJson`. */
  changeJson(file: string, path: (string | number)[], value: unknown, edit = setJson): void {
    this.readJson(file); // Throws if it is not JSON.
    this.change(file, edit(this.read(file), path, value));
  }

  advise(step: string): void {
    this.changeSet.advice.add(this.label + step);
  }

  doubt(reason: string): void {
    this.changeSet.doubts.add(this.label + reason);
  }

  /** Whether package.json lists one of these packages. */
  depends(...names: string[]): boolean {
    const { dependencies, devDependencies } = this.manifest;
    return names.some((name) => !!(dependencies?.[name] ?? devDependencies?.[name]));
  }
}
