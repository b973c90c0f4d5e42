import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { memoise } from "../../types/checker";
import { foldersUpFrom, type HostOptions, unlessOutOfReach } from "../../system";
import { ProjectService, type Unsaved } from "../../types/project";
import type { CheckedProject, Compiler } from "./compiler";

/** Finds the tsconfig that gives each file its types. */
export class Projects {
  /** With `given`, only that tsconfig and those that it refers to count. */
  constructor(
    private readonly compiler: Compiler,
    private readonly given: string | undefined,
  ) {}

  private readonly serviceOf = memoise((config: string) => new ProjectService(this.compiler.engine, config));

  private readonly listedBy = memoise(
    (service: ProjectService<CheckedProject>) =>
      new Map(service.configs.toReversed().flatMap((each) => each.fileNames.map((name) => [name, each]))),
  );

  private readonly configsIn = memoise((folder: string): string[] => {
    const names = unlessOutOfReach(() => readdirSync(folder)) ?? [];
    // One that names no files, such as tsconfig.base.json, is only there to be extended.
    const others = names.filter(
      (name) =>
        /^tsconfig\..+\.json$/.test(name) &&
        /"(include|files)"\s*:/.test(readFileSync(join(folder, name), "utf8")),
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

  private readonly homeOf = memoise((service: ProjectService<CheckedProject>) =>
    memoise((project: CheckedProject): Home => {
      const config = service.configOf(project);
      const reopen: Home["reopen"] = (texts) => {
        const optionsOf = (name: string): HostOptions =>
          texts.has(name) ? { scope: "none" } : (project.views.get(name)?.options ?? {});
        return this.compiler.engine.open(config, optionsOf, texts);
      };
      return { project, reopen };
    }),
  );
}

/** A project that some of the files belong to. */
export interface Home {
  readonly project: CheckedProject;
  /** The same project with other texts for some files, which are checked as they stand. */
  reopen(texts: Unsaved): CheckedProject;
}
