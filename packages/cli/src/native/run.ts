// `symops tsc` on TypeScript 7.
import { chooseInput, compilesNothing, configOf, isBuild, isPretty } from "../command-line";
import { type Compiler, runStock } from "../compiler";
import { Refusal } from "../Refusal";
import { loadNative } from "./api";
import { type Job, runJob, withApi } from "./build";
import { Reporter } from "./report";
import { Watcher } from "./Watcher";

/** The flags that only `--build` has, which the API does not parse. */
const BUILD_FLAGS = /^--?(verbose|v|force|f|dry|d|clean|stopbuildonerrors)$/i;
const SHORT_FLAGS: Record<string, string> = { v: "verbose", f: "force", d: "dry" };

export async function run(compiler: Compiler, args: string[]): Promise<void> {
  const native = await loadNative(compiler);
  const flags = isBuild(args) ? args.filter((arg) => BUILD_FLAGS.test(arg)) : undefined;
  const build =
    flags &&
    new Set(
      flags.map((flag) => flag.replace(/^-+/, "").toLowerCase()).map((name) => SHORT_FLAGS[name] ?? name),
    );
  const line = withApi({ native }, (api) =>
    api.parseCommandLine(flags ? args.slice(1).filter((arg) => !flags.includes(arg)) : args),
  );
  if (compilesNothing({ ...line.options, clean: build?.has("clean") }, line.errors))
    return runStock(compiler, args);
  if (build?.has("dry"))
    throw new Refusal(
      `symops tsc cannot honour --dry on TypeScript ${compiler.version}: it checks every project each time.`,
    );

  const input = build ? {} : chooseInput(compiler, line.options, line.fileNames);
  if (!input) return runStock(compiler, args);
  const configs = build ? (line.fileNames.length ? line.fileNames : ["."]).map(configOf) : [input.config];
  const own = input.config ? withApi({ native }, (api) => api.parseConfigFile(input.config!).options) : {};
  const options = { ...own, ...line.options };
  const reporter = new Reporter(native, isPretty(options));
  const job: Job = { compiler, native, reporter, line, configs, build };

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
