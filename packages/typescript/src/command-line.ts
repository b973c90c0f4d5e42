// What the command line and the tsconfig mean, on every version of the compiler.
import { existsSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type TS from "typescript";
import type { ResolvedOptions } from "../../compiler/src";
import { Refusal } from "../../environment/src";
import { optionsOfEntry } from "./entry";
import type { Installation } from "./installation";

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
    throw new Refusal(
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

/** Our options, from a project's `plugins`. Without an entry of ours, they are the defaults. */
export function optionsOfProject(
  plugins: unknown,
  { noEmit, configFilePath }: TS.CompilerOptions,
): ResolvedOptions {
  const entries = (Array.isArray(plugins) ? plugins : []) as { name?: string; transform?: string }[];
  const ours = entries.find(
    ({ name, transform }) => name === "symops/editor" || transform === "symops/typescript",
  );
  const other = entries.find((entry) => entry !== ours && entry.transform);
  if (other && !noEmit) {
    throw new Refusal(
      `${String(configFilePath)} lists the transformer "${other.transform}", which symops tsc cannot run. Build with tspc, or check with --noEmit.`,
    );
  }
  return optionsOfEntry(ours ?? {}, configFilePath);
}
