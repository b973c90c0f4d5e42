import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { foldersUpFrom, installedVersion, SymopsError } from "../../environment/src";
import { parseJson } from "./edit/json";

export interface Manifest {
  readonly scripts?: Record<string, string>;
  readonly dependencies?: Record<string, string>;
  readonly devDependencies?: Record<string, string>;
  readonly [field: string]: unknown;
}

export const MANIFEST = "package.json";

/** A user's package, with the changes that are planned for it. Files are named by their paths from its root. */
export class Project {
  /** The new text of each file. Nothing is written from here. */
  readonly changes = new Map<string, string>();
  /** What the user has to change by hand. */
  readonly advice: string[] = [];

  constructor(readonly root: string) {}

  static around(folder: string): Project {
    const root = foldersUpFrom(folder).find((each) => existsSync(join(each, MANIFEST)));
    if (!root) throw new SymopsError(`there is no ${MANIFEST} in or above ${folder}.`);
    return new Project(root);
  }

  get manifest(): Manifest {
    return this.readJson<Manifest>(MANIFEST);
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

  /** The text as it is planned. A file that is not there has none. */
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
    return parseJson(this.read(file), join(this.root, file)) as T;
  }

  change(file: string, text: string): void {
    if (text !== this.read(file)) this.changes.set(file, text);
  }

  /** For a file that need not be there yet. One that is not JSON is refused. */
  changeJson(file: string, edit: (text: string) => string): void {
    this.readJson(file);
    this.change(file, edit(this.read(file)));
  }

  advise(step: string): void {
    if (!this.advice.includes(step)) this.advice.push(step);
  }

  /** Whether package.json lists one of these packages. */
  depends(...names: string[]): boolean {
    const { dependencies, devDependencies } = this.manifest;
    return names.some((name) => !!(dependencies?.[name] ?? devDependencies?.[name]));
  }

  versionOf(name: string): string | undefined {
    return installedVersion(name, this.root);
  }
}
