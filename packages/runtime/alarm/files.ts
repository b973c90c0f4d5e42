// What the alarm knows of the files that run. Compiled files announce themselves: see `lower/alarms.ts` in the compiler.
import { RUNTIME_FOLDER } from "../operators/own-files";
import { sharedUnder } from "../values";
import { framesBelow } from "./stack";

export type Mode = "warn" | "throw";

interface Program {
  /** The option `uncompiled` of the user's own files. None, unless one of those has announced itself. */
  mode?: Mode;
  /** Whether an installed package has announced itself. Its users may have no symops. */
  hasLibrary?: boolean;
  /** Whether a file holds the code of many, so that its name does not tell the user's code from a package's. */
  isBundled?: boolean;
  /** Where the user's files are served from. It is empty for the disk. */
  origin?: string;
  readonly nativeFiles: Set<string>;
}

/** A file that keeps operators native and loads no runtime lists this. It calls back, so the stack shows its file. */
type NativeFile = (callback: () => void) => void;

const programKey = /* @__PURE__ */ Symbol.for("symops.program");
const listKey = /* @__PURE__ */ Symbol.for("symops.files");
const shared = globalThis as { [programKey]?: Program; [listKey]?: NativeFile[] };
const ownProgram: Program = { nativeFiles: /* @__PURE__ */ new Set() };

/** Every copy of the runtime shares it, once a file has announced itself. */
export function program(): Program {
  return shared[programKey] ?? ownProgram;
}

/** Notes the file that has called `entry`. `stem` is the name of its source, up to the first dot. */
export function noteFile(entry: object, stem: string, mode: Mode, keepsNative: unknown): void {
  const known = sharedUnder(programKey, ownProgram);
  if (known.isBundled) return;
  const file = framesBelow(entry, 1)[0]?.file ?? "";
  if (isPackage(file)) return void (known.hasLibrary = true);
  const [runsAs] = file
    .replace(/\?.*/, "")
    .replace(/.*[\\/]/, "")
    .split(".");
  known.isBundled = (runsAs !== stem && runsAs !== encodeURI(stem)) || (!known.mode && isRuntimeBundled());
  known.mode = mode;
  known.origin = originOf(file);
  if (keepsNative) known.nativeFiles.add(file);
}

export function keepsNative(file: string): boolean {
  const { nativeFiles } = program();
  const note = (): void => void nativeFiles.add(framesBelow(note, 1)[0]?.file ?? "");
  for (const callBack of shared[listKey]?.splice(0) ?? []) callBack(note);
  return nativeFiles.has(file);
}

function isRuntimeBundled(): boolean {
  const below = (): (string | undefined)[] => framesBelow(below, 1).map(({ file }) => file);
  const [file = ""] = below();
  return !isPackage(file) && !file.replace(/\\/g, "/").includes(`/dist/${RUNTIME_FOLDER}/`);
}

function originOf(file: string): string {
  return /^https?:\/\/[^/]*/.exec(file)?.[0] ?? "";
}

export function isPackage(file: string): boolean {
  return /^(node|bun|ext):|(^|[\\/])node_modules[\\/]/.test(file);
}

/** Whether a frame's file is certainly a script of the user's, and not a package, a built-in or generated code. */
export function isUsersScript(file: string | undefined): file is string {
  const isScript = /\.([cm]?[jt]sx?|vue|svelte|astro|html)(\?|$)|\[eval\d*\]$/.test(file ?? "");
  return isScript && !isPackage(file!) && originOf(file!) === program().origin;
}
