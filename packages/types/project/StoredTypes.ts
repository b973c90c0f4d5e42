import { dirname } from "node:path";
import { remember } from "../../compiler";
import { publishedStates } from "../../fusion";
import { isJavaScript } from "../../syntax";
import {
  CacheEntry,
  digest,
  digestOfFile,
  during,
  filesAreAs,
  type HostOptions,
  lockFilesAbove,
  type Look,
  Looks,
  statsOf,
} from "../../system";
import type { Compiler, Engine, LiveProject } from "./Engine";
import { ProjectCache } from "./ProjectCache";
import { ProjectService } from "./ProjectService";
import type { Sources } from "./Sources";
import type { TypedFile } from "./TypedFile";
import { manifestsOf } from "./versions";

/** Enough of a file's types to find its output in the cache. */
export interface Summary extends Pick<TypedFile, "fingerprint"> {
  /** Of the text that it is about. */
  readonly digest: string;
  /** The options under which the file needs nothing, if it does. */
  readonly needsNothingWith: string | undefined;
}

/** All that a build has read from the disk, and the summary of each file. `null` is for a file that no project has. */
interface Survey {
  readonly looks: readonly Look[];
  readonly published: Record<string, string>;
  readonly inputs: readonly string[];
  readonly summaries: Readonly<Record<string, Summary | null>>;
}

const packages = new WeakMap<Sources, string[]>();
const packagesOf = (sources: Sources): string[] => manifestsOf(sources).filter((path) => statsOf(path));

/**
 * The types under a tsconfig, taken from earlier builds where they still hold. If the disk is as the last survey found
 * it, no compiler is started. Otherwise it reads the projects, and is asked only about what their caches have lost.
 */
export class StoredTypes {
  private readonly readSince = Date.now();
  private readonly description: unknown;
  private readonly entry: CacheEntry<Survey>;
  private survey: Survey | undefined;
  private readonly looks = new Looks();
  private engine: Engine | undefined;
  private started: ProjectService | undefined;
  private readonly caches = new Map<LiveProject, ProjectCache<Summary>>();
  private readonly untyped = new Set<string>();
  /** After an edit, `looks` mixes answers from before and after it, and must not be saved. */
  private isEdited = false;
  isSaved = true;

  constructor(
    private readonly compiler: Compiler,
    private readonly config: string,
    private readonly options: HostOptions,
  ) {
    this.description = [compiler.name, config, options];
    this.entry = new CacheEntry(["survey", this.description]);
    const found = this.entry.read();
    const holds =
      found && during("reading the cache", () => Looks.hold(found.looks) && filesAreAs(found.published));
    this.survey = holds ? found : undefined;
  }

  /** Throws if the tsconfigs cannot be read. */
  check(): void {
    if (!this.survey) void this.service;
  }

  get service(): ProjectService {
    return (this.started ??= during("reading the project", () => this.start()));
  }

  /** The files on which an answer may depend, and the folders in which new ones count. */
  get inputLists(): (readonly string[])[] {
    const manifests = [...this.caches.keys()].map(({ views }) =>
      remember(packages, views.sources!, packagesOf),
    );
    return [...(this.survey ? [this.survey.inputs] : []), ...manifests, ...(this.started?.inputLists ?? [])];
  }

  /** Nothing, for a file that no project has. */
  summaryOf(fileName: string): Summary | undefined {
    const surveyed = this.survey?.summaries[fileName];
    if (surveyed !== undefined) return surveyed ?? undefined;
    this.isSaved = false;
    const project = this.service.projectOf(fileName);
    // The answer "no project has this file" depends on every project, so each gets a cache.
    for (const each of this.service.openProjects) this.cacheOf(each);
    if (!project) return void this.untyped.add(fileName);
    const cache = this.cacheOf(project);
    if (!cache.get(fileName)) {
      const { view, fingerprint, needsNothing } = project.typed.of(fileName);
      const needsNothingWith = needsNothing ? JSON.stringify(view.options) : undefined;
      cache.set(
        fileName,
        { digest: digest(view.source), fingerprint, needsNothingWith },
        project.views.rewritingVersionOf(fileName),
      );
    }
    return cache.get(fileName);
  }

  /** Returns the files that are stale, or nothing if any may be. */
  edit(changed: readonly string[]): Set<string> | undefined {
    const { survey, started } = this;
    this.survey = undefined;
    if (!started) return undefined;
    this.isEdited = true;
    const stale = started.edit(editsOf(changed, started));
    return survey ? undefined : stale;
  }

  save(): void {
    if (this.isSaved) return;
    this.isSaved = true;
    const caches = [...this.caches.values()];
    for (const cache of caches) cache.save();
    const isOfOneMoment =
      !this.isEdited &&
      !caches.some(({ isOvertaken }) => isOvertaken) &&
      Looks.hold(this.survey?.looks ?? []);
    if (isOfOneMoment) this.entry.write(this.takeSurvey());
  }

  dispose(): void {
    this.isSaved = true;
    this.engine?.dispose();
  }

  private start(): ProjectService {
    const { looks, config } = this;
    const service = new ProjectService(
      (this.engine ??= this.compiler.start({ looks })),
      config,
      this.options,
    );
    for (const { folders, options } of service.configs)
      for (const folder of folders)
        looks.take((options.allowJs ?? options.checkJs) ? "sources" : "typeScript", folder);
    return service;
  }

  private cacheOf(project: LiveProject): ProjectCache<Summary> {
    return remember(
      this.caches,
      project,
      () =>
        new ProjectCache([this.description, this.service.configOf(project)], project.views, this.readSince),
    );
  }

  private takeSurvey(): Survey {
    const { looks, survey, service } = this;
    const summaries: Record<string, Summary | null> = { ...survey?.summaries };
    const configs = [
      ...lockFilesAbove(dirname(this.config)),
      ...service.configs.flatMap((each) => each.configFiles),
    ];
    for (const look of survey?.looks ?? []) looks.add(look);
    for (const project of service.openProjects) {
      const { sources, configPaths } = project.views;
      configs.push(...configPaths, ...manifestsOf(sources!));
      for (const fileName of sources!.files.keys()) {
        const text = sources!.digestOf(fileName);
        if (text !== undefined) looks.add(["text", fileName, text]);
      }
      for (const [fileName, [, summary]] of this.caches.get(project)?.entries ?? [])
        summaries[fileName] = summary;
    }
    for (const path of configs) looks.add(["text", path, digestOfFile(path, this.readSince)]);
    for (const fileName of this.untyped) summaries[fileName] = null;
    return {
      looks: looks.all,
      published: { ...survey?.published, ...publishedStates() },
      inputs: [...new Set(this.inputLists.flat())],
      summaries,
    };
  }
}

/** A bundler's own output may lie among the sources. JavaScript that no tsconfig takes in changes nothing. */
function editsOf(changed: readonly string[], service: ProjectService): string[] {
  const known = service.inputs;
  const isStranger = (name: string): boolean => isJavaScript(name) && !known.has(name);
  const listed = changed.some(isStranger) ? service.readConfigs() : [];
  return [...changed.filter((name) => !isStranger(name)), ...listed];
}
