// `symops tsc` on TypeScript 7.
import { Refusal } from "../../../environment/src";
import { chooseInput, compilesNothing, configOf, isBuild, isPretty } from "../command-line";
import { type Installation, runStock } from "../installation";
import { loadTypeScript7 } from "./api";
import { type Job, runJob, withApi } from "./build";
import { Reporter } from "./report";
import { Watcher } from "./Watcher";

/** The flags that only `--build` has, which the API does not parse. */
const BUILD_FLAGS = /^--?(verbose|v|force|f|dry|d|clean|stopbuildonerrors)$/i;
const SHORT_FLAGS: Record<string, string> = { v: "verbose", f: "force", d: "dry" };

export async function runTsc7(installation: Installation, args: string[]): Promise<void> {
  const ts = await loadTypeScript7(installation);
  const flags = isBuild(args) ? args.filter((arg) => BUILD_FLAGS.test(arg)) : undefined;
  const build =
    flags &&
    new Set(
      flags.map((flag) => flag.replace(/^-+/, "").toLowerCase()).map((name) => SHORT_FLAGS[name] ?? name),
    );
  const line = withApi({ ts }, (api) =>
    api.parseCommandLine(flags ? args.slice(1).filter((arg) => !flags.includes(arg)) : args),
  );
  if (compilesNothing({ ...line.options, clean: build?.has("clean") }, line.errors))
    return runStock(installation, args);
  if (build?.has("dry"))
    throw new Refusal(
      `symops tsc cannot honour --dry on TypeScript ${installation.version}: it checks every project each time.`,
    );

  const input = build ? {} : chooseInput(installation, line.options, line.fileNames);
  if (!input) return runStock(installation, args);
  const configs = build ? (line.fileNames.length ? line.fileNames : ["."]).map(configOf) : [input.config];
  const own = input.config ? withApi({ ts }, (api) => api.parseConfigFile(input.config!).options) : {};
  const options = { ...own, ...line.options };
  const reporter = new Reporter(ts, isPretty(options));
  const job: Job = { installation, ts, reporter, line, configs, build };

  if (!options.watch) {
    const { errors, isSkipped } = runJob(job);
    reporter.summary(errors);
    process.exitCode = !errors.length ? 0 : isSkipped ? 1 : 2;
    return;
  }
  const cycle = (message: string): void => {
    if (!options.preserveWatchOutput && process.stdout.isTTY) console.clear();
    reporter.status(message);
    reporter.watching(runJob(job, watcher).errors);
  };
  const watcher: Watcher = new Watcher(() => {
    try {
      cycle("File change detected. Starting incremental compilation...");
    } catch (error) {
      // A tsconfig that is being edited may be right again at the next save.
      if (!(error as Error).message.startsWith("symops")) throw error;
      reporter.status(`${(error as Error).message} Watching for file changes.`);
    }
  });
  cycle("Starting compilation in watch mode...");
}
