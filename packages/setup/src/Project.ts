import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { configOfFolder, foldersUpFrom, parseJson, SymopsError } from "../../environment/src";
import { setJson } from "./edit/json";

interface Manifest {
  readonly scripts?: Record<string, string>;
  readonly dependencies?: Record<string, string>;
  readonly devDependencies?: Record<string, string>;
  readonly [field: string]: unknown;
}

export const MANIFEST = "package.json";

/** A user's package, with its planned changes. File names are relative to its root. */
export class Project {
  /** The new text of each file. Only `save` writes them. */
  readonly changes = new Map<string, string>();
  /** What the user has to change by hand. */
  readonly advice: string[] = [];
  /** Whether a planned change is to a dependency's version. */
  needsInstall = false;
  private parsedManifest?: Manifest;

  constructor(readonly root: string) {}

  static around(folder: string): Project {
    const root = foldersUpFrom(folder).find((each) => existsSync(join(each, MANIFEST)));
    if (!root) throw new SymopsError(`there is no ${MANIFEST} in or above ${folder}.`);
    configOfFolder(root); // Reports a bad config before anything else is done.
    return new Project(root);
  }

  get manifest(): Manifest {
    return (this.parsedManifest ??= this.readJson<Manifest>(MANIFEST));
  }

  get sourceFolder(): string {
    return ["src", "app"].find((folder) => this.has(folder)) ?? ".";
  }

  has(file: string): boolean {
    return this.changes.has(file) || existsSync(join(this.root, file));
  }

  /** The file called `stem`, with any extension that a tool's config may have. */
  findConfig(stem: string): string | undefined {
    return ["ts", "mts", "cts", "js", "mjs", "cjs", "json"]
      .map((extension) => `${stem}.${extension}`)
      .find((file) => this.has(file));
  }

  /** The planned text. That of a missing file is empty. */
  read(file: string): string {
    return this.changes.get(file) ?? this.readFromDisk(file);
  }

  readFromDisk(file: string): string {
    const path = join(this.root, file);
    const bytes = existsSync(path) ? readFileSync(path) : Buffer.alloc(0);
    const text = bytes.toString();
    if (!Buffer.from(text).equals(bytes)) throw new SymopsError(`${path} is not in UTF-8.`);
    return text;
  }

  readJson<T>(file: string): T {
    return (parseJson(this.read(file), join(this.root, file)) ?? {}) as T;
  }

  change(file: string, text: string): void {
    if (text !== this.read(file)) this.changes.set(file, text);
    if (file === MANIFEST) this.parsedManifest = undefined;
  }

  /** Sets a value in a JSON file, which need not exist yet. `edit` may be `appendJson`. */
  changeJson(file: string, path: string[], value: unknown, edit = setJson): void {
    this.readJson(file); // Throws if it is not JSON.
    this.change(file, edit(this.read(file), path, value));
  }

  advise(step: string): void {
    if (!this.advice.includes(step)) this.advice.push(step);
  }

  /** Whether package.json lists one of these packages. */
  depends(...names: string[]): boolean {
    const { dependencies, devDependencies } = this.manifest;
    return names.some((name) => !!(dependencies?.[name] ?? devDependencies?.[name]));
  }
}
