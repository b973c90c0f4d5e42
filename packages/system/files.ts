import { readFileSync, type Stats, statSync } from "node:fs";
import { SymopsError } from "../compiler/basics";

/** A path as TypeScript and the bundlers write it, on Windows too. */
export function withSlashes(path: string): string {
  return path.replaceAll("\\", "/");
}

/** A config's text, without its byte order mark. It may be in the UTF-16 that PowerShell writes. */
export function readText(file: string): string {
  try {
    const bytes = readFileSync(file);
    return new TextDecoder({ 0xff: "utf-16le", 0xfe: "utf-16be" }[bytes[0]] ?? "utf-8").decode(bytes);
  } catch (cause) {
    throw new SymopsError(`cannot read ${file}: ${(cause as Error).message}`, { cause });
  }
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
