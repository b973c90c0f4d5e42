import { readdirSync, realpathSync } from "node:fs";
import { digest } from "./cache";
import { readText, statsOf, unlessOutOfReach, withSlashes } from "./files";
import { Inputs } from "./Inputs";

/** A text's digest, as a compiler reads it. A file that was written after `readSince` may have been read before that. */
export function digestOfFile(path: string, readSince = Infinity): string {
  const stats = statsOf(path);
  if (!stats?.isFile()) return "";
  if (stats.mtimeMs > readSince) return `written at ${stats.mtimeMs}`;
  return digest(readText(path));
}

/** A folder's sources of one kind, at any depth. */
function sourcesIn(folder: string, kind: RegExp): string {
  const inputs = new Inputs();
  inputs.add([folder]);
  return digest(
    inputs.files
      .filter((name) => kind.test(name))
      .sort()
      .join("\n"),
  );
}

/** The questions that decide which files a project has, and what each holds. */
const QUESTIONS = {
  isFile: (path: string): boolean => !!statsOf(path)?.isFile(),
  isFolder: (path: string): boolean => !!statsOf(path)?.isDirectory(),
  realPath: (path: string): string => withSlashes(unlessOutOfReach(() => realpathSync.native(path)) ?? path),
  entries: (path: string): string => unlessOutOfReach(() => readdirSync(path).sort().join("/")) ?? "",
  typeScript: (path: string): string => sourcesIn(path, /\.[mc]?tsx?$/),
  sources: (path: string): string => sourcesIn(path, /./),
  text: (path: string): string => digestOfFile(path),
};

type Question = keyof typeof QUESTIONS;

export type Look = readonly [question: Question, path: string, answer: string | boolean];

/** What has been asked of the disk, with the answers. If they all still hold, a compiler would read the same again. */
export class Looks {
  private readonly looks = new Map<string, Look>();

  static hold(looks: readonly Look[]): boolean {
    return looks.every(([question, path, answer]) => QUESTIONS[question](path) === answer);
  }

  get all(): Look[] {
    return [...this.looks.values()];
  }

  /** Notes the disk's answer before the compiler asks. If the disk changes in between, the next build sees that. */
  take(question: Question, path: string): void {
    if (!this.looks.has(question + path)) this.add([question, path, QUESTIONS[question](path)]);
  }

  add(look: Look): void {
    this.looks.set(look[0] + look[1], look);
  }
}
