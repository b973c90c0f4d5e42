// Which of the files that run has symops compiled? Each says so as it loads: see `lower/alarms.ts` in the compiler.
import { type Frame, framesBelow } from "./stack";

export type Mode = "warn" | "throw";

/** It calls back from its own file, with that file's name in the source, and whether its native operators are meant. */
type Announcement = (callback: (source: string, areMeant: number) => void) => void;

/** Every copy of the alarm shares this. */
interface Program {
  mode: Mode;
  /** Whose files have spoken. A library that was compiled with the option says nothing of its user's files. */
  heardFrom?: "library" | "project";
  /** Whether a file that runs may hold the code of many, so that its name tells nothing. */
  isBundled: boolean;
  readonly files: Map<string, { readonly source: string; readonly areMeant: boolean }>;
  /** The places, or in a bundle the classes, that have had their warning. */
  readonly warned: Set<unknown>;
  /** Compiled code takes this object for the list that it replaces. */
  push(announcement: Announcement): void;
}

const filesKey = Symbol.for("symops.files");
const shared = globalThis as { [filesKey]?: Program | Announcement[] };

export let program: Program;

export function listen(mode: Mode): void {
  const found = shared[filesKey] ?? [];
  if (!Array.isArray(found)) return void (program = found);
  program = shared[filesKey] = { mode, isBundled: isInBundle(), files: new Map(), warned: new Set(), push };
  found.forEach(push);
}

function push(announcement: Announcement): void {
  announcement(function record(source, areMeant): void {
    const file = projectFileBelow(record);
    if (file === undefined) return;
    const earlier = program.files.get(file);
    if (earlier && earlier.source !== source) program.isBundled = true;
    program.files.set(file, { source, areMeant: !!areMeant || !!earlier?.areMeant });
  });
}

/** The file that has called `entry` gives a class operators. A bundler has dropped its announcement, if it has none. */
export function confirm(entry: object, mode: Mode): void {
  const file = projectFileBelow(entry);
  if (file === undefined) return;
  program.mode = mode;
  if (!program.files.has(file)) program.isBundled = true;
}

function projectFileBelow(entry: object): string | undefined {
  const file = framesBelow(entry, 1)[0]?.file ?? "";
  if (isLibrary(file)) return void (program.heardFrom ??= "library");
  program.heardFrom = "project";
  return file;
}

function isLibrary(file: string): boolean {
  return /^(node|bun|ext):|(^|[\\/])node_modules[\\/]/.test(file);
}

/** Whether this very code runs from a file of the user's. */
function isInBundle(): boolean {
  const below = (): Frame[] => [...framesBelow(below, 1)];
  const file = below()[0]?.file ?? "";
  return !isLibrary(file) && !/[\\/]runtime[\\/]src[\\/]alarm[\\/]/.test(file);
}

/** Whether a frame is certainly not a mistake of the user's. */
export function isExcused({ file }: Frame): boolean {
  return file === undefined || isLibrary(file) || program.heardFrom === "library";
}

export function meansNativeOperators({ file }: Frame): boolean {
  return !program.isBundled && !!program.files.get(file!)?.areMeant;
}
