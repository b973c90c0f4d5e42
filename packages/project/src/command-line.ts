// What the command line and the tsconfig mean, on every version of the compiler.
import { existsSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type TS from "typescript";
import type { Options } from "../../compiler/src";
import { SymopsError } from "../../environment/src";
import type { Installation } from "./installation";
import { entriesOf, isOurs, optionsInTsconfig } from "./tsconfig-entry";

const COMPILES_NOTHING = ["help", "version", "all", "init", "showConfig", "listFilesOnly", "clean"];

/** These measure or trace the compiler's one program, and symops has several. */
export const MEASUREMENTS = ["diagnostics", "extendedDiagnostics", "generateTrace", "generateCpuProfile"];

export function isBuild([first = ""]: readonly string[]): boolean {
  return /^--?(b|build)$/i.test(first);
}

export function compilesNothing(options: object, errors: readonly unknown[]): boolean {
  return errors.length > 0 || COMPILES_NOTHING.some((name) => (options as TS.CompilerOptions)[name]);
}

export function refuseOptions(installation: Installation, options: object, names: readonly string[]): void {
  const name = names.find((each) => (options as TS.CompilerOptions)[each]);
  if (name)
    throw new SymopsError(
      `symops tsc cannot honour --${name} on TypeScript ${installation.version}. Leave it out.`,
    );
}

/** A project is named by its tsconfig or by the folder that holds it. */
export function configOf(project: string): string {
  return statSync(project, { throwIfNoEntry: false })?.isDirectory()
    ? resolve(project, "tsconfig.json")
    : resolve(project);
}

export function nearestConfig(folder: string): string | undefined {
  const config = join(folder, "tsconfig.json");
  return existsSync(config)
    ? config
    : dirname(folder) === folder
      ? undefined
      : nearestConfig(dirname(folder));
}

/** What a command line compiles: a tsconfig, the files that it names, or nothing, because it is in error. */
export function chooseInput(
  { major }: Installation,
  options: TS.CompilerOptions,
  fileNames: readonly string[],
): { config?: string } | undefined {
  if (fileNames.length) {
    const mustChoose = major >= 6 && !options.ignoreConfig && nearestConfig(process.cwd());
    return options.project || mustChoose ? undefined : {};
  }
  const config = options.project ? configOf(options.project) : nearestConfig(process.cwd());
  return config && existsSync(config) ? { config } : undefined;
}

export function isPretty(options: TS.CompilerOptions): boolean {
  return (
    (options.pretty as boolean | undefined) ??
    (!process.env.NO_COLOR && (!!process.env.FORCE_COLOR || !!process.stdout.isTTY))
  );
}

/** Our options, for a project that the command is to compile. It cannot run the project's other transformers. */
export function optionsOfProject(options: TS.CompilerOptions, plugins: unknown = options.plugins): Options {
  const other = entriesOf(plugins).find((entry) => entry.transform && !isOurs(entry));
  if (other && !options.noEmit) {
    throw new SymopsError(
      `${String(options.configFilePath)} lists the transformer "${other.transform}", which symops tsc cannot run. Build with tspc, or check with --noEmit.`,
    );
  }
  return optionsInTsconfig(options, plugins);
}
