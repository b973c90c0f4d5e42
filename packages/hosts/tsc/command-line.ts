// What the command line means, on every version of the compiler.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import type TS from "typescript";
import { SymopsError } from "../../system";
import { tsconfigOf, type Installation, nearestTsconfig } from "../../types/project";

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

/** What a command line compiles: a tsconfig, the files that it names, or nothing, because it is in error. */
export function chooseInput(
  { major }: Installation,
  options: TS.CompilerOptions,
  fileNames: readonly string[],
): { config?: string } | undefined {
  if (fileNames.length) {
    const mustChoose = major >= 6 && !options.ignoreConfig && nearestTsconfig(process.cwd());
    return options.project || mustChoose ? undefined : {};
  }
  const config = options.project ? tsconfigOf(options.project) : nearestTsconfig(process.cwd());
  return config && existsSync(config) ? { config } : undefined;
}

/** Whether tsc would use colours. Each major version reads the environment in its own way. */
export function isPretty({ major }: Installation, { pretty }: TS.CompilerOptions): boolean {
  if (typeof pretty === "boolean") return pretty;
  const { FORCE_COLOR, NO_COLOR, TERM } = process.env;
  const isTerminal = !!process.stdout.isTTY;
  if (major < 7) return !NO_COLOR && (isTerminal || (major === 6 && !!FORCE_COLOR));
  if (FORCE_COLOR !== undefined) return /^(|[123]|true)$/.test(FORCE_COLOR);
  return !NO_COLOR && isTerminal && TERM !== "dumb";
}

/** Hands over to tsc itself, for a command line with which it compiles nothing: help, `--init`, a usage error. */
export function runStock({ folder }: Installation, args: readonly string[]): void {
  process.exitCode =
    spawnSync(process.execPath, [join(folder, "bin/tsc"), ...args], { stdio: "inherit" }).status ?? 1;
}

/** Has tsc say why a valid command line names nothing to compile. Should it find something, it writes nothing. */
export function reportMissingInput(installation: Installation, args: readonly string[]): void {
  runStock(installation, [...args, "--noEmit"]);
  process.exitCode ||= 1;
}

/** What tsc's own parser prints for a `--build` command line that it refuses. */
export function errorsInBuildCommand(
  { folder }: Installation,
  [build, ...args]: readonly string[],
): string | undefined {
  const { status, stdout } = spawnSync(
    process.execPath,
    [join(folder, "bin/tsc"), build, "--dry", "--help", ...args],
    { encoding: "utf8" },
  );
  return status ? stdout : undefined;
}
