import { existsSync } from "node:fs";
import { isOwnSource, remember, SymopsError } from "../../compiler";
import { during, type HostOptions } from "../../system";
import type { ConfigSummary, Engine, LiveProject } from "./Engine";
import { tsconfigOf } from "./tsconfigs";
import type { TypedFile } from "./TypedFile";

/**
 * Given these edits, what are this file's view and operand types? It serves a tsconfig and the projects that it
 * refers to. A project is read when one of its files is first asked about, and then follows every edit.
 */
export class ProjectService<Project extends LiveProject = LiveProject> {
  private summaries = new Map<string, ConfigSummary>();
  /** The tsconfig that lists each file. */
  private owners = new Map<string, string>();
  private readonly projects = new Map<string, Project>();
  /** An editor puts a file's text here, and then reports the edit. */
  readonly unsaved = new Map<string, string>();

  /** Without `options`, each file has those of its own tsconfig. */
  constructor(
    private readonly engine: Engine<Project>,
    private readonly config: string,
    private readonly options?: HostOptions,
  ) {
    this.readConfigs();
  }

  /** The files on which an answer may depend, and the folders in which new ones count. */
  get inputs(): Set<string> {
    return new Set(this.inputLists.flat());
  }

  /** The same, in lists that stay the same for as long as their contents do. */
  get inputLists(): (readonly string[])[] {
    const listed = this.configs.flatMap((each) => [each.configFiles, each.fileNames, each.folders]);
    return [...listed, ...this.openProjects.map(({ inputs }) => inputs)];
  }

  get configs(): ConfigSummary[] {
    return [...this.summaries.values()];
  }

  /** The files on which one file's output rests. If it has no operator in question, no types matter. */
  dependenciesOf(fileName: string): string[] {
    const tsconfigs = this.configs.flatMap(({ configFiles }) => configFiles);
    const views = this.projectOf(fileName)?.views;
    return [...tsconfigs, ...(views?.get(fileName)!.sites.length ? views.graph.upstream([fileName]) : [])];
  }

  get openProjects(): Project[] {
    return [...this.projects.values()];
  }

  /** The tsconfig of an open project. */
  configOf(project: Project): string {
    return [...this.projects].find(([, each]) => each === project)![0];
  }

  /** Reads the tsconfigs again. Returns the files that they have gained or lost. */
  readConfigs(): string[] {
    const [summaries, owners] = [new Map<string, ConfigSummary>(), new Map<string, string>()];
    const configs = new Set([this.config]);
    for (const config of configs) {
      if (!existsSync(config)) throw new SymopsError(`cannot find ${config}.`);
      const summary = this.engine.read(config);
      summaries.set(config, summary);
      for (const fileName of summary.fileNames) if (!owners.has(fileName)) owners.set(fileName, config);
      for (const { path } of summary.projectReferences ?? []) configs.add(tsconfigOf(path));
    }
    const before = this.owners;
    [this.summaries, this.owners] = [summaries, owners];
    return [...new Set([...before.keys(), ...owners.keys()])].filter(
      (name) => before.has(name) !== owners.has(name),
    );
  }

  /** Returns the files that are stale. */
  edit(fileNames: readonly string[]): Set<string> {
    const isKnownSource = (name: string): boolean =>
      this.openProjects.some(({ views }) => views.get(name)) && (this.unsaved.has(name) || existsSync(name));
    if (!fileNames.every(isKnownSource)) this.readConfigs();

    const affected = new Set(fileNames);
    for (const project of this.projects.values()) {
      // A source of another project cannot change this one, unless this one reads it.
      const own = fileNames.filter((name) => project.views.get(name) || !isKnownSource(name));
      for (const fileName of own.length ? during("reading the project", () => project.edit(own)) : [])
        affected.add(fileName);
    }
    return affected;
  }

  /** The project that lists a file, or else one that imports it. */
  projectOf(fileName: string): Project | undefined {
    const owner = this.owners.get(fileName);
    const candidates = owner ? [owner] : this.configsWithFiles;
    for (const config of isOwnSource(fileName) ? candidates : []) {
      const project = this.open(config);
      if (project.views.get(fileName)) return project;
    }
    return undefined;
  }

  /** Reads every project that has not been read yet, and returns them all. */
  openAll(): Project[] {
    return this.configsWithFiles.map((config) => this.open(config));
  }

  /** Nothing, for a file that no project has. */
  typesOf(fileName: string): TypedFile | undefined {
    return this.projectOf(fileName)?.typed.of(fileName);
  }

  private get configsWithFiles(): string[] {
    return [...this.summaries].filter(([, { fileNames }]) => fileNames.length).map(([config]) => config);
  }

  private open(config: string): Project {
    const optionsOf = (name: string): HostOptions =>
      this.options ?? this.summaries.get(this.owners.get(name) ?? config)?.ours ?? {};
    return remember(this.projects, config, () =>
      during("reading the project", () => this.engine.open(config, optionsOf, this.unsaved)),
    );
  }
}
