import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, relative } from "node:path";
import { Refusal } from "../../../environment/src";
import { configOf, MEASUREMENTS, refuseOptions } from "../command-line";
import type { Installation } from "../installation";
import { printWarnings } from "../warnings";
import type { API, Config, Diagnostic, TypeScript7 } from "./api";
import type { BuildFlags } from "./build-flags";
import { Compilation } from "./Compilation";
import { type Project, readProject } from "./config";
import { diagnose } from "./diagnose";
import { emit } from "./emit";
import type { Reporter } from "./report";
import type { Watcher } from "./Watcher";

/** The API has no way to ask for these. */
const UNAVAILABLE = [...MEASUREMENTS, "explainFiles", "traceResolution", "locale", "pprofDir"];

/** What the command line asks for. */
export interface Job {
  readonly installation: Installation;
  readonly ts: TypeScript7;
  readonly reporter: Reporter;
  readonly line: Config;
  /** The tsconfigs to compile. Undefined stands for the command line's own files. */
  readonly configs: readonly (string | undefined)[];
  /** The flags of `--build`, if it was given. */
  readonly build?: BuildFlags;
}

export interface Outcome {
  readonly errors: Diagnostic[];
  readonly isSkipped: boolean;
}

export function runJob(job: Job, watcher?: Watcher): Outcome {
  const outcomes = new Map<string | undefined, Outcome | "started">();
  const visit = (config: string | undefined, api: API): Outcome => {
    const known = outcomes.get(config);
    if (known === "started")
      throw new Refusal(`project references may not form a cycle, and ${config} refers to itself.`);
    if (known) return known;
    if (config && !existsSync(config)) throw new Refusal(`cannot find ${config}.`);
    outcomes.set(config, "started");
    if (config) watcher?.addFolders([dirname(config)]);
    const project = readProject(job.ts, api, config, job.line);
    watcher?.addFolders(project.includedFolders);
    watcher?.addFiles(project.configFiles);
    refuseOptions(job.installation, project.options, UNAVAILABLE);

    const references = job.build
      ? (project.projectReferences ?? []).map(({ path }) => visit(configOf(path), api))
      : [];
    const isStopped =
      job.build?.stopBuildOnErrors && references.some(({ errors, isSkipped }) => errors.length || isSkipped);
    const isSolution = job.build && !project.fileNames.length && !project.errors.length;
    if (job.build?.verbose && !isSolution && !isStopped)
      job.reporter.status(`Building project '${relative(process.cwd(), config!)}'...`);
    // The compiler caches what it reads, so each project gets its own, which sees what the last one wrote.
    const outcome =
      isStopped || isSolution
        ? { errors: [], isSkipped: !!isStopped }
        : withApi(job, (own) => compile(job, own, project, watcher));
    outcomes.set(config, outcome);
    return outcome;
  };
  withApi(job, (api) => job.configs.forEach((config) => visit(config, api)));
  const all = [...outcomes.values()] as Outcome[];
  return { errors: all.flatMap(({ errors }) => errors), isSkipped: all.some(({ isSkipped }) => isSkipped) };
}

export function withApi<R>({ ts }: Pick<Job, "ts">, action: (api: API) => R): R {
  const api = new ts.API({ cwd: process.cwd() });
  try {
    return action(api);
  } finally {
    api.close();
  }
}

function compile(
  { ts, reporter, build }: Job,
  api: API,
  project: Project,
  watcher: Watcher | undefined,
): Outcome {
  const { noEmit, noEmitOnError, incremental, composite, emitBOM, listFiles, listEmittedFiles } =
    project.options;
  const compilation = new Compilation(ts, api, project);
  watcher?.addFiles(compilation.fileNames);
  for (const { fileName } of compilation.views.values())
    printWarnings(ts, compilation.original.getSourceFile(fileName)!);
  const found = diagnose(compilation);
  const emitted = noEmit || (noEmitOnError && found.length) ? undefined : emit(compilation);
  const diagnostics = ts.sortAndDeduplicateDiagnostics([...found, ...(emitted?.diagnostics ?? [])]);
  reporter.diagnostics(api, diagnostics);

  const keepsUnchanged = (incremental || composite || build || watcher) && !build?.force;
  for (const [fileName, { text: body }] of emitted?.files ?? []) {
    const text = emitBOM && !fileName.endsWith(".map") && !body.startsWith("\ufeff") ? `\ufeff${body}` : body;
    watcher?.addOutput(fileName);
    if (keepsUnchanged && existsSync(fileName) && readFileSync(fileName, "utf8") === text) continue;
    mkdirSync(dirname(fileName), { recursive: true });
    writeFileSync(fileName, text);
    if (listEmittedFiles) console.log(`TSFILE: ${fileName}`);
  }
  if (listFiles) console.log(compilation.fileNames.join("\n"));
  const errors = diagnostics.filter(({ category }) => category === ts.DiagnosticCategory.Error);
  return {
    errors,
    isSkipped: emitted ? emitted.isSkipped : !noEmit || (!!noEmitOnError && errors.length > 0),
  };
}
