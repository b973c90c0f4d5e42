import { readFileSync, type Stats, statSync } from "node:fs";
import { SymopsError } from "../compiler";

/** A path as TypeScript and the bundlers write it, on Windows too. */
export function withSlashes(path: string): string {
  return path.replaceAll("\\", "/");
}

export const BYTE_ORDER_MARK = "\uFEFF";

export function markOf(text: string): string {
  return text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "";
}

/** Compilers count positions in a text from after its byte order mark. */
export function withoutMark(text: string): string {
  return text.slice(markOf(text).length);
}

/** A file's text as TypeScript reads it: without its byte order mark, and perhaps from the UTF-16 that PowerShell writes. */
export function readText(file: string): string {
  try {
    const bytes = readFileSync(file);
    return new TextDecoder({ 0xff: "utf-16le", 0xfe: "utf-16be" }[bytes[0]] ?? "utf-8").decode(bytes);
  } catch (cause) {
    throw new SymopsError(`cannot read ${file}: ${(cause as Error).message}`, { cause });
  }
}

/** Nothing, if there is no such file. */
export function readTextIfAny(file: string): string | undefined {
  return statsOf(file)?.isFile() ? readText(file) : undefined;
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
export function stateOf(stats: Stats | undefined): string {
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

/** Differs whenever one of these files has changed, appeared or gone. */
export function stateOfFiles(files: readonly string[]): string {
  return files.map((file) => stateOf(statsOf(file))).join();
}

/** Whether each file is still in the state that was noted for it. */
export function filesAreAs(states: Record<string, string>): boolean {
  return Object.entries(states).every(([file, state]) => stateOf(statsOf(file)) === state);
}
