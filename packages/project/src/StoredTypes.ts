import { dirname } from "node:path";
import { remember } from "../../checker/src";
import {
  CacheEntry,
  digest,
  digestOfFile,
  during,
  type HostOptions,
  lockFilesAbove,
  type Look,
  Looks,
} from "../../environment/src";
import { isJavaScript } from "../../typescript-syntax/src";
import type { Compiler, Engine, LiveProject } from "./Engine";
import { publishedAreAs, publishedStamps } from "./fusion/published";
import { ProjectRecord } from "./ProjectRecord";
import { ProjectService } from "./ProjectService";
import type { TypedFile } from "./TypedFile";

/** Enough of a file's types to find its output in the cache. */
export interface Summary extends Pick<TypedFile, "fingerprint"> {
  /** Of the text that it is about. */
  readonly digest: string;
  /** The options under which the file needs nothing, if it does. */
  readonly needsNothingWith: string | undefined;
}

/** All that a build has read from the disk, and what it has made of that. `null` is for a file that no project has. */
interface Survey {
  readonly looks: readonly Look[];
  readonly published: Record<string, string>;
  readonly inputs: readonly string[];
  readonly summaries: Readonly<Record<string, Summary | null>>;
}

/**
 * The types under a tsconfig, taken from earlier builds where they still hold. If the disk is as the last survey found
 * it, no compiler is started. Otherwise it reads the projects, and is asked only about what their records have lost.
 */
export class StoredTypes {
  private readonly readSince = Date.now();
  private readonly description: unknown;
  private readonly entry: CacheEntry<Survey>;
  private survey: Survey | undefined;
  private readonly looks = new Looks();
  private engine: Engine | undefined;
  private started: ProjectService | undefined;
  private readonly records = new Map<LiveProject, ProjectRecord<Summary>>();
  private readonly untyped = new Set<string>();
  /** After an edit, the looks are no longer those of one moment. */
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
      found && during("reading the cache", () => Looks.hold(found.looks) && publishedAreAs(found.published));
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
    const manifests = [...this.records.values()].map(({ state }) => state.packages);
    return [...(this.survey ? [this.survey.inputs] : []), ...manifests, ...(this.started?.inputLists ?? [])];
  }

  /** Nothing, for a file that no project has. */
  summaryOf(fileName: string): Summary | undefined {
    const surveyed = this.survey?.summaries[fileName];
    if (surveyed !== undefined) return surveyed ?? undefined;
    this.isSaved = false;
    const project = this.service.projectOf(fileName);
    // That no project has a file rests on all of them.
    for (const each of this.service.openProjects) this.recordOf(each);
    if (!project) return void this.untyped.add(fileName);
    const record = this.recordOf(project);
    if (!record.get(fileName)) {
      const { source, fingerprint, needsNothing } = project.typed.of(fileName);
      const needsNothingWith = needsNothing
        ? JSON.stringify(project.views.get(fileName)!.options)
        : undefined;
      record.set(
        fileName,
        { digest: digest(source), fingerprint, needsNothingWith },
        project.typed.basisOf(fileName),
      );
    }
    return record.get(fileName);
  }

  /** Returns the files whose types may have changed, or nothing if any may have. */
  edit(changed: readonly string[]): Set<string> | undefined {
    const { survey, started } = this;
    this.survey = undefined;
    if (!started) return undefined;
    this.isEdited = true;
    const affected = started.edit(editsOf(changed, started));
    const lost = [...this.records.values()].flatMap((record) => record.update(affected));
    return survey ? undefined : new Set([...affected, ...lost]);
  }

  save(): void {
    if (this.isSaved) return;
    this.isSaved = true;
    const records = [...this.records.values()];
    for (const record of records) record.save();
    const isOfOneMoment =
      !this.isEdited &&
      !records.some(({ isOvertaken }) => isOvertaken) &&
      Looks.hold(this.survey?.looks ?? []);
    if (isOfOneMoment) this.entry.write(this.takeSurvey());
  }

  dispose(): void {
    this.isSaved = true;
    this.engine?.dispose();
  }

  private start(): ProjectService {
    const { looks, config } = this;
    const service = new ProjectService((this.engine ??= this.compiler.start(looks)), config, this.options);
    for (const { folders, options } of service.configs)
      for (const folder of folders)
        looks.take((options.allowJs ?? options.checkJs) ? "sources" : "typeScript", folder);
    return service;
  }

  private recordOf(project: LiveProject): ProjectRecord<Summary> {
    return remember(
      this.records,
      project,
      () => new ProjectRecord([this.description, this.service.configOf(project)], project, this.readSince),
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
      configs.push(...configPaths);
      for (const fileName of sources!.files.keys()) {
        const text = sources!.digestOf(fileName);
        if (text !== undefined) looks.add(["text", fileName, text]);
      }
      const record = this.records.get(project);
      for (const [path, text] of Object.entries(record?.state.manifests ?? {}))
        looks.add(["text", path, text]);
      for (const [fileName, summary] of record?.answers ?? []) summaries[fileName] = summary;
    }
    for (const path of configs) looks.add(["text", path, digestOfFile(path, this.readSince)]);
    for (const fileName of this.untyped) summaries[fileName] = null;
    return {
      looks: looks.all,
      published: { ...survey?.published, ...publishedStamps() },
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
