// The changes that the loader makes to Node's own objects, each where no public hook does the job.
import fs from "node:fs";
import Module from "node:module";
import { devNull } from "node:os";
import { extname } from "node:path";
import { fileURLToPath } from "node:url";
import { isUserFile, languageOf } from "../../syntax";
import { checkAssumptions, hasMethods } from "../../system";
import { rewriteRead } from "./hooks";
import { rewrite } from "./rewrite";

interface ModuleInternals {
  _compile(code: string, file: string, format?: string, ...rest: unknown[]): unknown;
}

/**
 * Rewrites what Node's CommonJS loader is about to run. No `load` hook sees that code if the file was required
 * before `registerHooks` existed, was passed on with no source, or was read by a tool such as tsx.
 */
export function hookCompile(): void {
  const prototype = Module.prototype as unknown as ModuleInternals;
  checkAssumptions("Node", process.version, hasMethods(prototype, "Module.prototype", ["_compile"]));
  const { _compile } = prototype;
  prototype._compile = function (code, file, format, ...rest) {
    // Whatever the extension, the code is JavaScript by now, unless Node is about to strip its types.
    const language = format?.endsWith("typescript") ? "ts" : "js";
    const rewritten = rewrite(code, file, { language, isModule: format?.startsWith("module") });
    return _compile.call(this, rewritten ?? code, file, format, ...rest);
  };
}

/**
 * Calls `listener` whenever someone else has added hooks with `method`, with the first argument that they gave.
 * Node has no event for that, and no way to keep a hook outermost.
 */
export function afterEach(method: "register" | "registerHooks", listener: (given: unknown) => void): void {
  const methods = Module as unknown as Record<typeof method, (...given: unknown[]) => unknown>;
  const original = methods[method];
  methods[method] = (...given) => {
    const result = original(...given);
    listener(given[0]);
    return result;
  };
  Module.syncBuiltinESMExports();
}

/** Whether `registerHooks` has been given a `load` hook. Node does not say, but then `require` reads through it. */
export function hasSyncLoadHook(): boolean {
  const { readFileSync } = fs;
  const empty = require.resolve("./empty.js");
  let isReadDirectly = false;
  fs.readFileSync = function read(...given: Parameters<typeof readFileSync>) {
    if (given[0] === empty)
      isReadDirectly = !callersOf(read, 5).includes("node:internal/modules/customization_hooks");
    return readFileSync(...given);
  } as typeof readFileSync;
  try {
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- the loading is what is watched
    require(empty);
  } finally {
    fs.readFileSync = readFileSync;
  }
  return !isReadDirectly;
}

/**
 * What a required ES module imports bypasses `_compile` too: Node reads it straight from the disk.
 * So the loader is handed an empty device in place of the file, and its reads of that are given the rewritten text.
 */
export function hookImportsOfRequiredModules(): void {
  const { openSync } = fs;
  fs.openSync = function open(path, ...rest) {
    if (!(path instanceof URL) || !isCalledByLoader(open)) return openSync(path, ...rest);
    const file = fileURLToPath(path);
    const code = languageOf(file) && isUserFile(file) && rewriteRead(fs.readFileSync(file, "utf8"), file);
    if (!code) return openSync(path, ...rest);

    const device = openSync(devNull, "r");
    const { readSync } = fs;
    let unread = Buffer.from(code);
    fs.readSync = ((_device: number, buffer: Buffer, offset: number, length: number) => {
      const count = unread.copy(buffer, offset, 0, length);
      unread = unread.subarray(count);
      if (!count) fs.readSync = readSync;
      return count;
    }) as typeof readSync;
    return device;
  };
}

/**
 * Rewrites each ES module as Node 20's own loader reads it, which it does until someone calls `register`.
 * The thread that `register` starts makes a start several times as long, whatever its hooks do.
 */
export function hookReadsOfModules(): void {
  const { readFile } = fs.promises;
  fs.promises.readFile = function read(...given: Parameters<typeof readFile>) {
    const [path] = given;
    if (!(path instanceof URL) || !isCalledByLoader(read)) return readFile(...given);
    const file = fileURLToPath(path);
    if (!isUserFile(file) || !(languageOf(file) || !extname(file))) return readFile(...given);
    const bytes = fs.readFileSync(file);
    // WebAssembly, which need have no extension, starts with a zero.
    const code = bytes[0] === 0 ? undefined : rewriteRead(bytes.toString(), file);
    return Promise.resolve(code === undefined ? bytes : Buffer.from(code));
  } as typeof readFile;
}

/** Other tools may have wrapped the functions of `fs` in between. */
function isCalledByLoader(callee: (...operands: never[]) => unknown): boolean {
  return callersOf(callee, 8).includes("node:internal/modules/esm/load");
}

/** The files of the innermost `count` calls that led to `callee`. */
function callersOf(callee: (...operands: never[]) => unknown, count: number): string[] {
  const { prepareStackTrace, stackTraceLimit } = Error;
  try {
    Error.stackTraceLimit = count;
    Error.prepareStackTrace = (_, frames) => frames.map((frame) => frame.getFileName());
    const trace: { stack?: string[] } = {};
    Error.captureStackTrace(trace, callee);
    return trace.stack!;
  } finally {
    Object.assign(Error, { prepareStackTrace, stackTraceLimit });
  }
}
