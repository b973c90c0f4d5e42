import { existsSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { statsOf } from "./files";

/** A folder, and then each one around it. */
export function foldersUpFrom(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...foldersUpFrom(dirname(folder))];
}

/** The nearest file with this relative path, in a folder or in one around it. */
export function nearestFile(folder: string, path: string): string | undefined {
  return foldersUpFrom(folder)
    .map((each) => join(each, path))
    .find(statsOf);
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

/** The root of the workspace or the package that a folder is in: where the lock file is, or else package.json. */
export function workspaceOf(folder: string): string {
  const [marker] = [
    ...lockFilesAbove(folder),
    ...foldersUpFrom(folder)
      .map((each) => join(each, "package.json"))
      .filter(existsSync),
  ];
  return marker ? dirname(marker) : folder;
}

/** Under `symops exec`, this variable names the workspace. Outside it, the loader rewrites only what can import symops. */
export const LOADER_ROOT = "SYMOPS_LOADER_ROOT";
