import { readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { memoise } from "../../compiler";
import { foldersUpFrom, type HostOptions, readText, unlessOutOfReach } from "../../system";
import { type Engine, type LiveProject, ProjectService, type Unsaved } from "../../types";

/** Finds the tsconfig that gives each file its types. */
export class Projects {
  /** With `given`, only that tsconfig and those that it refers to count. */
  constructor(
    private readonly engine: Engine,
    private readonly given: string | undefined,
  ) {}

  private readonly serviceOf = memoise((config: string) => new ProjectService(this.engine, config));

  private readonly listedBy = memoise(
    (service: ProjectService) =>
      new Map(service.configs.toReversed().flatMap((each) => each.fileNames.map((name) => [name, each]))),
  );

  private readonly configsIn = memoise((folder: string): string[] => {
    const names = unlessOutOfReach(() => readdirSync(folder)) ?? [];
    // One that names no files, such as tsconfig.base.json, is only there to be extended.
    const others = names.filter(
      (name) =>
        /^tsconfig\..+\.json$/.test(name) && /"(include|files)"\s*:/.test(readText(join(folder, name))),
    );
    const usual = ["tsconfig.json", "jsconfig.json"].filter((name) => names.includes(name));
    return [...usual, ...others].map((name) => join(folder, name));
  });

  /** The tsconfigs that may cover a file, the nearest first. */
  configsFor(fileName: string): string[] {
    return this.given ? [this.given] : foldersUpFrom(dirname(fileName)).flatMap(this.configsIn);
  }

  /** The nearest project that lists a file, or else one that imports it. */
  find(fileName: string): Home | undefined {
    const configs = this.configsFor(fileName);
    const lister = configs.find((config) => this.listedBy(this.serviceOf(config)).has(fileName));
    for (const config of lister ? [lister] : configs) {
      const service = this.serviceOf(config);
      const project = service.projectOf(fileName);
      if (project) return this.homeOf(service)(project);
    }
    return undefined;
  }

  private readonly homeOf = memoise((service: ProjectService) =>
    memoise((project: LiveProject): Home => {
      const config = service.configOf(project);
      const reopen: Home["reopen"] = (texts) => {
        const optionsOf = (name: string): HostOptions =>
          texts.has(name) ? { scope: "none" } : (project.views.get(name)?.options ?? {});
        return this.engine.open(config, optionsOf, texts);
      };
      return { project, reopen };
    }),
  );
}

/** A project that some of the files belong to. */
export interface Home {
  readonly project: LiveProject;
  /** The same project with other texts for some files, which are checked as they stand. */
  reopen(texts: Unsaved): LiveProject;
}
