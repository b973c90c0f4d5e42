import { existsSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";

/** A folder, and then each one around it. */
export function foldersUpFrom(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...foldersUpFrom(dirname(folder))];
}

/** This process's environment, in which the commands of a folder's packages are found, as in a script. */
export function withLocalCommands(folder: string): NodeJS.ProcessEnv {
  const name = Object.keys(process.env).find((each) => each.toUpperCase() === "PATH") ?? "PATH";
  const local = foldersUpFrom(folder).map((each) => join(each, "node_modules/.bin"));
  return { ...process.env, [name]: [...local, process.env[name]].join(delimiter) };
}

const LOCK_FILES = ["package-lock.json", "pnpm-lock.yaml", "yarn.lock", "bun.lock", "bun.lockb"];

export function lockFilesAbove(folder: string): string[] {
  const candidates = foldersUpFrom(folder).flatMap((each) => LOCK_FILES.map((name) => join(each, name)));
  return candidates.filter((file) => existsSync(file));
}

/** The outermost folder that has a package.json, of this one and those around it. */
export function workspaceOf(folder: string): string {
  return foldersUpFrom(folder).findLast((each) => existsSync(join(each, "package.json"))) ?? folder;
}

/** Under `symops exec`, this variable names the folder outside which the loader rewrites nothing. */
export const LOADER_ROOT = "SYMOPS_LOADER_ROOT";
