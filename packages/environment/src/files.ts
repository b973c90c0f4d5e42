import { type Stats, statSync } from "node:fs";

/** A path as TypeScript and the bundlers write it, on Windows too. */
export function withSlashes(path: string): string {
  return path.replaceAll("\\", "/");
}

/** Nothing, for what is missing or out of reach: behind a loop of links, or in a folder that may not be read. */
export function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** Differs whenever a file has been written, replaced or removed. */
export function stampOf(stats: Stats | undefined): string {
  return stats ? `${stats.ino} ${stats.mtimeMs} ${stats.size}` : "";
}

/** Nothing, if the action meets a folder that has just gone, or that this user may not read. */
export function unlessOutOfReach<R>(action: () => R): R | undefined {
  try {
    return action();
  } catch (error) {
    if (["EACCES", "EPERM", "ENOENT", "ENOTDIR"].includes((error as NodeJS.ErrnoException).code!))
      return undefined;
    throw error;
  }
}
