import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { foldersUpFrom, statsOf } from "../../system";

/** A project is named by its tsconfig or by the folder that holds it. */
export function tsconfigOf(project: string): string {
  return statsOf(project)?.isDirectory() ? resolve(project, "tsconfig.json") : resolve(project);
}

/** The tsconfigs in and above a folder, the nearest first. */
export function tsconfigsAbove(folder: string): string[] {
  return foldersUpFrom(folder)
    .map((each) => join(each, "tsconfig.json"))
    .filter(existsSync);
}

export function nearestTsconfig(folder: string): string | undefined {
  return tsconfigsAbove(folder)[0];
}
