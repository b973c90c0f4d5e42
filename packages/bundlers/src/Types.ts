import { statSync } from "node:fs";
import { resolve } from "node:path";
import { isInstalled, type ResolvedOptions } from "../../compiler/src";
import { lockFilesAbove, Refusal } from "../../environment/src";
import { configOf, loadEngine, nearestConfig, ProjectService, type TypedFile } from "../../typescript/src";

const normal = (file: string): string => file.replaceAll("\\", "/");

function stateOf(file: string): string {
  const stats = statSync(file, { throwIfNoEntry: false });
  return `${stats?.mtimeMs} ${stats?.size}`;
}

/** The project service, kept up to date with the disk for a bundler. */
export class Types {
  private readonly states = new Map<string, string>();
  /** The key with which each module was last compiled. */
  private readonly compiled = new Map<string, string>();
  /** The compiled modules that an edit may have reached. */
  private readonly suspects = new Set<string>();
  private readonly watched = new Set<string>();

  private constructor(
    private readonly service: ProjectService,
    /** These stand for the types of all installed packages. */
    private readonly lockFiles: string[],
  ) {
    this.record();
  }

  /** `option` is `true` or a path from `root`. */
  static async load(option: true | string, root: string, options: ResolvedOptions): Promise<Types> {
    const config = option === true ? nearestConfig(root) : configOf(resolve(root, option));
    if (!config)
      throw new Refusal(`the option "types" needs a tsconfig.json, and there is none in or above ${root}.`);
    return new Types(new ProjectService(await loadEngine(root), config, options), lockFilesAbove(root));
  }

  get inputs(): string[] {
    this.record();
    return [...this.states.keys()];
  }

  /** The same, but each only once a build. */
  takeUnwatched(): string[] {
    const unwatched =
      this.watched.size < this.states.size ? this.inputs.filter((name) => !this.watched.has(name)) : [];
    for (const name of unwatched) this.watched.add(name);
    return unwatched;
  }

  /** The files that a module's types can come from, for a host that can only be told which files to watch. */
  dependenciesOf(file: string): string[] {
    const fileName = normal(file);
    const project = this.service.projectOf(fileName);
    if (!project) return this.service.configFiles;
    this.record();
    const sources = [...project.views.graph.upstream([fileName])];
    return [...this.service.configFiles, ...sources.filter((name) => !isInstalled(name)), ...this.lockFiles];
  }

  /** The types for a module with this text. There are none if an earlier plugin has changed it. */
  of(file: string, code: string): TypedFile | undefined {
    const fileName = normal(file);
    const text = code.replace(/^\uFEFF/, "");
    if (this.states.has(fileName) && this.states.get(fileName) !== stateOf(fileName))
      this.refresh([fileName]);
    const isCovered = this.service.projectOf(fileName)?.views.get(fileName)?.source === text;
    if (isCovered && !this.states.has(fileName)) this.record();
    this.compiled.set(fileName, this.keyOf(file));
    return isCovered ? this.service.typesOf(fileName) : undefined;
  }

  /** Differs whenever the types may have a module with the same text compiled differently. */
  keyOf(file: string): string {
    return this.service.typesOf(normal(file))?.fingerprint ?? "";
  }

  /** Takes up what has changed on the disk: these files, or if none are named, whatever has. False if nothing has. */
  refresh(files?: readonly string[]): boolean {
    if (!files) this.watched.clear();
    const candidates = files?.map(normal) ?? [...this.states.keys(), ...this.service.readConfigs()];
    const changed = candidates.filter(
      (name) =>
        (this.states.has(name) || /\.([mc]?[jt]sx?|json)$/.test(name)) &&
        this.states.get(name) !== stateOf(name),
    );
    if (changed.length) {
      for (const name of changed) this.states.set(name, stateOf(name));
      const affected = this.service.edit(new Map(changed.map((name) => [name, undefined])));
      for (const name of affected)
        if (this.compiled.has(name) && !changed.includes(name)) this.suspects.add(name);
    }
    return changed.length > 0;
  }

  /** Takes up what has changed in a module and in its dependencies, to which each change may add others. */
  refreshFor(file: string): void {
    this.refresh([file]);
    let hasChanged = true;
    while (hasChanged) hasChanged = this.refresh(this.dependenciesOf(file));
  }

  /** The modules that have been compiled, have not been edited, and must now be compiled differently. */
  takeStale(): string[] {
    const stale = [...this.suspects].filter((name) => this.compiled.get(name) !== this.keyOf(name));
    this.suspects.clear();
    return stale;
  }

  private record(): void {
    for (const name of [...this.service.inputs, ...this.lockFiles])
      if (!this.states.has(name)) this.states.set(name, stateOf(name));
  }
}
