// The changes that the loader makes to Node's own objects. Before `module.registerHooks`, no hook sees the
// files that `require` loads.
import { randomUUID } from "node:crypto";
import fs from "node:fs";
import Module from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { checkAssumptions, hasMethods } from "../../environment/src";
import { languageOf } from "../../transform/src";
import { rewrite } from "./rewrite";

interface ModuleInternals {
  _compile(code: string, file: string, format?: string, ...rest: unknown[]): unknown;
}

export function hookRequire(): void {
  const prototype = Module.prototype as unknown as ModuleInternals;
  checkAssumptions("Node", process.version, hasMethods(prototype, "Module.prototype", ["_compile"]));
  const { _compile } = prototype;
  prototype._compile = function (code, file, format, ...rest) {
    return _compile.call(this, rewrite(code, file, format) ?? code, file, format, ...rest);
  };
  if (process.features.require_module) hookImportsOfRequiredModules();
}

/**
 * What a required ES module imports bypasses `_compile` too: Node reads it straight from the disk.
 * The one step of that which can be replaced is opening the file, so the loader is handed a rewritten copy.
 */
function hookImportsOfRequiredModules(): void {
  const { openSync } = fs;
  fs.openSync = function open(path, ...rest) {
    if (!(path instanceof URL) || !isCalledByLoader(open)) return openSync(path, ...rest);
    const file = fileURLToPath(path);
    const code = languageOf(file) && rewrite(fs.readFileSync(file, "utf8"), file, undefined);
    if (!code) return openSync(path, ...rest);

    const copy = join(tmpdir(), `symops-${randomUUID()}`);
    fs.writeFileSync(copy, code, { flag: "wx", mode: 0o600 });
    try {
      return openSync(copy, ...rest);
    } finally {
      fs.unlinkSync(copy);
    }
  };
}

function isCalledByLoader(callee: (...operands: never[]) => unknown): boolean {
  const { prepareStackTrace, stackTraceLimit } = Error;
  try {
    Error.stackTraceLimit = 2;
    Error.prepareStackTrace = (_, frames) => frames.map((frame) => frame.getFileName());
    const trace: { stack?: string[] } = {};
    Error.captureStackTrace(trace, callee);
    return trace.stack!.includes("node:internal/modules/esm/load");
  } finally {
    Object.assign(Error, { prepareStackTrace, stackTraceLimit });
  }
}
