// What tsc's own command does with a command line, which TypeScript 7's API leaves to its caller.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import type TS from "typescript";
import { type Installation, nearestTsconfig, tsconfigOf } from "../../../types";

const COMPILES_NOTHING = ["help", "version", "all", "init", "showConfig", "listFilesOnly", "clean"];

export function compilesNothing(options: TS.CompilerOptions): boolean {
  return COMPILES_NOTHING.some((name) => options[name]);
}

/** What a command line compiles: a tsconfig, the files that it names, or nothing, because it is in error. */
export function chooseInput(
  options: TS.CompilerOptions,
  fileNames: readonly string[],
): { config?: string } | undefined {
  if (fileNames.length) {
    const mustChoose = !options.ignoreConfig && nearestTsconfig(process.cwd());
    return options.project || mustChoose ? undefined : {};
  }
  const config = options.project ? tsconfigOf(options.project) : nearestTsconfig(process.cwd());
  return config && existsSync(config) ? { config } : undefined;
}

/** Whether tsc would use colours. */
export function isPretty({ pretty }: TS.CompilerOptions): boolean {
  if (typeof pretty === "boolean") return pretty;
  const { FORCE_COLOR, NO_COLOR, TERM } = process.env;
  if (FORCE_COLOR !== undefined) return /^(|[123]|true)$/.test(FORCE_COLOR);
  return !NO_COLOR && !!process.stdout.isTTY && TERM !== "dumb";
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
