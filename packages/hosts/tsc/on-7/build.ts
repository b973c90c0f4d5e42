import { existsSync } from "node:fs";
import { dirname } from "node:path";
import { SymopsError } from "../../../compiler";
import { Inputs } from "../../../system";
import { readProject, tsconfigOf } from "../../../types";
import { MEASUREMENTS, refuseOptions } from "../command-line";
import type { BuildResult, Job } from "./job";
import { ProjectBuild } from "./ProjectBuild";

/** The API has no way to ask for these. */
const UNAVAILABLE = [...MEASUREMENTS, "explainFiles", "traceResolution", "locale", "pprofDir"];

/** What lasts from one build to the next in watch mode. */
export interface Watch {
  readonly inputs: Inputs;
  readonly builds: Map<string | undefined, ProjectBuild>;
  /** The files that have changed since the last build. */
  readonly changed: readonly string[];
}

export function runJob(job: Job, watch?: Watch): BuildResult {
  const inputs = watch?.inputs;
  for (const build of watch?.builds.values() ?? []) build.note(watch!.changed);
  const buildOne = (config: string | undefined): BuildResult => {
    const build = watch?.builds.get(config) ?? new ProjectBuild(job, config, inputs);
    if (!watch) return build.runOnce();
    watch.builds.set(config, build);
    const outcome = build.run();
    // A project that refers to this one reads its declarations.
    for (const other of watch.builds.values())
      if (other !== build) other.note(build.written.filter((name) => /\.d\.[mc]?ts$/.test(name)));
    return outcome;
  };

  const outcomes = new Map<string | undefined, BuildResult | "started">();
  const visit = (config: string | undefined): BuildResult => {
    const { api } = job;
    const known = outcomes.get(config);
    if (known === "started")
      throw new SymopsError(`project references may not form a cycle, and ${config} refers to itself.`);
    if (known) return known;
    if (config && !existsSync(config)) throw new SymopsError(`cannot find ${config}.`);
    outcomes.set(config, "started");
    if (config) inputs?.add([dirname(config)]);
    const project = readProject(job.ts, api, config, job.line);
    inputs?.add([...project.folders, ...project.configFiles]);
    refuseOptions(job.installation, project.options, UNAVAILABLE);

    const references = job.build
      ? (project.projectReferences ?? []).map(({ path }) => visit(tsconfigOf(path)))
      : [];
    const isStopped =
      job.build?.stopBuildOnErrors && references.some(({ errors, isSkipped }) => errors.length || isSkipped);
    const isSolution = job.build && !project.fileNames.length && !project.errors.length;
    if (job.build?.verbose && !isSolution && !isStopped) job.reporter.building(config!);
    const outcome = isStopped || isSolution ? { errors: [], isSkipped: !!isStopped } : buildOne(config);
    outcomes.set(config, outcome);
    return outcome;
  };
  for (const config of job.configs) visit(config);
  const all = [...outcomes.values()] as BuildResult[];
  return { errors: all.flatMap(({ errors }) => errors), isSkipped: all.some(({ isSkipped }) => isSkipped) };
}
