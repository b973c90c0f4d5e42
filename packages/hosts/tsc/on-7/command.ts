// `symops tsc` on TypeScript 7.
import { SymopsError } from "../../../compiler";
import { Inputs } from "../../../system";
import { type Installation, loadTypeScript7, startApi, tsconfigOf } from "../../../types";
import { isBuild } from "../command-line";
import { runJob, type Watch } from "./build";
import { splitBuildFlags } from "./build-flags";
import {
  chooseInput,
  compilesNothing,
  errorsInBuildCommand,
  isPretty,
  reportMissingInput,
  runStock,
} from "./command-line";
import type { Job } from "./job";
import { Reporter } from "./report";

export function runTsc7(installation: Installation, args: string[]): void {
  const ts = loadTypeScript7(installation);
  const refusal = isBuild(args) ? errorsInBuildCommand(installation, args) : undefined;
  if (refusal !== undefined) {
    process.stdout.write(refusal);
    process.exitCode = 1;
    return;
  }
  const { flags: build, rest } = isBuild(args)
    ? splitBuildFlags(args.slice(1))
    : { flags: undefined, rest: args };
  // The compiler's process ends with ours.
  const api = startApi(ts, { runExternalCode: rest.some((arg) => /^--?runExternalCode$/i.test(arg)) });
  const line = api.parseCommandLine(rest);
  // tsc itself might accept what its API does not, and would then emit without us.
  new Reporter(ts, isPretty(line.options), !!line.options.quiet).diagnostics(api, line.errors);
  if (line.errors.length) return void (process.exitCode = 1);
  if (compilesNothing({ ...line.options, clean: build?.clean })) return runStock(installation, args);
  if (build?.dry) {
    throw new SymopsError(`symops tsc cannot honour --dry on TypeScript ${installation.version}.`);
  }

  const input = build ? {} : chooseInput(line.options, line.fileNames);
  if (!input) return reportMissingInput(installation, args);
  const configs = build ? (line.fileNames.length ? line.fileNames : ["."]).map(tsconfigOf) : [input.config];
  const own = input.config ? api.parseConfigFile(input.config).options : {};
  const options = { ...own, ...line.options };
  const reporter = new Reporter(ts, isPretty(options), !!options.quiet);
  const job: Job = { installation, ts, api, reporter, line, configs, build };

  if (!options.watch) {
    const { errors, isSkipped } = runJob(job);
    reporter.summary(errors);
    process.exitCode = !errors.length ? 0 : isSkipped ? 1 : 2;
    return;
  }
  const builds: Watch["builds"] = new Map();
  const inputs = new Inputs();
  const cycle = (message: string, changed: string[]): void => {
    if (!options.preserveWatchOutput) reporter.clearScreen();
    reporter.status(message);
    reporter.watching(runJob(job, { inputs, builds, changed }).errors);
  };
  inputs.watch((changed) => {
    try {
      cycle("File change detected. Starting incremental compilation...", changed);
    } catch (error) {
      // A tsconfig that is being edited may be right again at the next save.
      if (!(error instanceof SymopsError)) throw error;
      reporter.status(`${error.message} Watching for file changes.`);
    }
  });
  cycle("Starting compilation in watch mode...", []);
}
