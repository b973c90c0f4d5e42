// `symops tsc` on TypeScript 5.9 and 6: tsc's own drivers, given programs that the transformer has extended.
import type TS from "typescript";
import { during } from "../../../system";
import { explainOverflow } from "../../../syntax/estree";
import { type Installation, loadTypeScript5, optionsOfProject } from "../../../types/project";
import { extendProgram, type FrontEnd, programOfBuilder, withFrontEnd } from "../../../types/typescript-5";
import {
  chooseInput,
  compilesNothing,
  isBuild,
  isPretty,
  MEASUREMENTS,
  refuseOptions,
  reportMissingInput,
  runStock,
} from "../command-line";
import { type Host, trackInputs } from "./solution";

type CreateBuilder = TS.CreateProgram<TS.EmitAndSemanticDiagnosticsBuilderProgram>;

/** tsc skips the JSDoc that cannot change a type. */
const forTsc = <H extends { jsDocParsingMode?: TS.JSDocParsingMode }>(ts: typeof TS, host: H): H =>
  Object.assign(host, { jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeErrors });

class Driver {
  /** The files of the project in hand. */
  rootNames: readonly string[] = [];

  constructor(
    private readonly ts: typeof TS & FrontEnd,
    private readonly installation: Installation,
  ) {}

  private createProgram(settings: TS.CreateProgramOptions): TS.Program {
    const { options, host } = settings;
    this.rootNames = settings.rootNames;
    refuseOptions(this.installation, options, MEASUREMENTS);
    const program = during("reading the project", () => this.ts.createProgram(settings));
    return extendProgram(this.ts, program, host, optionsOfProject(options));
  }

  private readonly createBuilder: CreateBuilder = (
    rootNames = [],
    options = {},
    host,
    old,
    configFileParsingDiagnostics,
    projectReferences,
  ) => {
    const oldProgram = programOfBuilder(old);
    const program = this.createProgram({
      rootNames,
      options,
      host,
      oldProgram,
      configFileParsingDiagnostics,
      projectReferences,
    });
    return this.ts.createEmitAndSemanticDiagnosticsBuilderProgram(
      program,
      host!,
      old,
      configFileParsingDiagnostics,
    );
  };

  private reporters(options: TS.CompilerOptions): {
    report: TS.DiagnosticReporter;
    watchStatus: TS.WatchStatusReporter;
    buildStatus: TS.DiagnosticReporter;
    summarise?: TS.ReportEmitErrorSummary;
  } {
    const { ts } = this;
    const pretty = isPretty(this.installation, options);
    return {
      report: ts.createDiagnosticReporter(ts.sys, pretty),
      watchStatus: ts.createWatchStatusReporter(ts.sys, pretty),
      buildStatus: ts.createBuilderStatusReporter(ts.sys, pretty),
      summarise: pretty
        ? (count, files) => ts.sys.write(ts.getErrorSummaryText(count, files, ts.sys.newLine, ts.sys))
        : undefined,
    };
  }

  build(args: string[]): void {
    const { ts, createBuilder } = this;
    const { buildOptions, watchOptions, projects, errors } = ts.parseBuildCommand(args.slice(1));
    if (buildOptions.locale) ts.validateLocaleAndSetLanguage(buildOptions.locale as string, ts.sys, errors);
    if (compilesNothing(buildOptions, errors)) return runStock(this.installation, args);
    refuseOptions(this.installation, buildOptions, MEASUREMENTS);
    const { report, buildStatus, watchStatus, summarise } = this.reporters(
      buildOptions as TS.CompilerOptions,
    );
    const prepare = <H extends Host>(host: H): H => trackInputs(ts, forTsc(ts, host), buildOptions);
    const shared = [ts.sys, createBuilder, report, buildStatus] as const;
    if (buildOptions.watch) {
      const host = prepare(ts.createSolutionBuilderWithWatchHost(...shared, watchStatus));
      ts.createSolutionBuilderWithWatch(host, projects, buildOptions, watchOptions).build();
    } else {
      const host = prepare(ts.createSolutionBuilderHost(...shared, summarise));
      process.exitCode = ts.createSolutionBuilder(host, projects, buildOptions).build();
    }
  }

  compile(args: string[]): void {
    const { ts, createBuilder } = this;
    const line = ts.parseCommandLine(args, ts.sys.readFile);
    if (line.options.locale) ts.validateLocaleAndSetLanguage(line.options.locale, ts.sys, line.errors);
    if (compilesNothing(line.options, line.errors)) return runStock(this.installation, args);
    const input = chooseInput(this.installation, line.options, line.fileNames);
    if (!input) return reportMissingInput(this.installation, args);

    const absolute = (path: string): string => ts.getNormalizedAbsolutePath(path, process.cwd());
    const given = ts.convertToOptionsWithAbsolutePaths(line.options, absolute);
    const config = input.config && absolute(input.config);
    const configHost = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: this.reporters(given).report };
    const parsed = config
      ? ts.getParsedCommandLineOfConfigFile(config, given, configHost)
      : { ...line, options: given };
    if (!parsed) return void (process.exitCode = ts.ExitStatus.DiagnosticsPresent_OutputsSkipped);

    const { options, fileNames: rootNames, projectReferences } = parsed;
    const { report, watchStatus, summarise } = this.reporters(options);
    if (options.watch) {
      const watchers = [ts.sys, createBuilder, report, watchStatus] as const;
      if (config)
        ts.createWatchProgram(
          forTsc(ts, ts.createWatchCompilerHost(config, given, ...watchers, line.watchOptions)),
        );
      else
        ts.createWatchProgram(
          forTsc(
            ts,
            ts.createWatchCompilerHost(rootNames, options, ...watchers, undefined, line.watchOptions),
          ),
        );
      return;
    }
    const configFileParsingDiagnostics = ts.getConfigFileParsingDiagnostics(parsed);
    const isIncremental = options.incremental || options.composite;
    const host = forTsc(
      ts,
      isIncremental ? ts.createIncrementalCompilerHost(options) : ts.createCompilerHost(options),
    );
    const program = isIncremental
      ? createBuilder(
          rootNames,
          options,
          host,
          ts.readBuilderProgram(options, host),
          configFileParsingDiagnostics,
          projectReferences,
        )
      : this.createProgram({ rootNames, options, host, configFileParsingDiagnostics, projectReferences });
    process.exitCode = ts.emitFilesAndReportErrorsAndGetExitStatus(
      program,
      report,
      (text) => ts.sys.write(text + ts.sys.newLine),
      summarise,
    );
  }
}

export function runTsc5(installation: Installation, args: string[]): void {
  const ts = withFrontEnd(loadTypeScript5(installation));
  const driver = new Driver(ts, installation);
  try {
    if (isBuild(args)) driver.build(args);
    else driver.compile(args);
  } catch (error) {
    const files = driver.rootNames.map((fileName) => ({ fileName, text: ts.sys.readFile(fileName) ?? "" }));
    throw explainOverflow(error, files);
  }
}
