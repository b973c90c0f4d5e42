// The changes that the hook makes to Node's objects, and to the text of TypeScript 5.9 and 6 as it is loaded.
// The compiler calls its own `createProgram` by name, so no property that could be replaced leads to it.
import fs from "node:fs";
import Module from "node:module";
import { basename, dirname, join } from "node:path";
import type TS from "typescript";
import { checkAssumptions, hasMethods, isSupported } from "../../../system";
import { type Installation, loadTypeScript5 } from "../../../types";

const CREATE_PROGRAM = /^function createProgram\(.*\) \{$/m;
const OPENING = /^var ts = \{\}; \(\(module\) => \{$/m;
const CLOSING = /^\}\)\(\{ get exports\(\).*$/m;
const IS_COMPILER = /^var versionMajorMinor = "[\d.]+";\s*^var version = "([^"]+)"/m;

/** It is spelt as a declaration, on a line of its own, so that Volar finds it and wraps it in turn. */
const WRAPPER = `function createProgram(...given) {
  return require(${JSON.stringify(join(__dirname, "program.js"))}).createProgram(typescript_exports, stockCreateProgram, given);
}
`;

interface ModuleInternals {
  _compile(code: string, file: string, ...rest: unknown[]): unknown;
}

/** Some tools bring an old compiler for work of their own, which is left as it is. */
function supportedVersionOf(code: string): string | undefined {
  const version = IS_COMPILER.exec(code)?.[1];
  return version && isSupported("typescript", version) ? version : undefined;
}

export function patchCompilerOnLoad(): void {
  const patch = (code: string): string => {
    const version = supportedVersionOf(code);
    if (!version || code.includes("stockCreateProgram")) return code;
    checkAssumptions("TypeScript", version, {
      "function createProgram": CREATE_PROGRAM.test(code),
      typescript_exports: code.includes("var typescript_exports ="),
    });
    return code.replace(
      CREATE_PROGRAM,
      (line) => WRAPPER + line.replace("createProgram", "stockCreateProgram"),
    );
  };

  // Node 20 has no public hook that sees what `require` loads.
  const prototype = Module.prototype as unknown as ModuleInternals;
  checkAssumptions("Node", process.version, hasMethods(prototype, "Module.prototype", ["_compile"]));
  const { _compile } = prototype;
  prototype._compile = function (code, file, ...rest) {
    return _compile.call(this, basename(file) === "typescript.js" ? patch(code) : code, file, ...rest);
  };

  // vue-tsc reads the text of `tsc`, changes it and runs it. That file lacks the API, so it is given the whole compiler.
  // No module hook sees that read.
  const { readFileSync } = fs;
  fs.readFileSync = function (...given: Parameters<typeof readFileSync>) {
    const [path] = given;
    const content = readFileSync(...given);
    const isTsc = typeof path === "string" && basename(path) === "_tsc.js";
    if (!isTsc || typeof content !== "string" || !supportedVersionOf(content)) return content;
    return asCommand(patch(readFileSync(join(dirname(path), "typescript.js"), "utf8")));
  } as typeof readFileSync;
}

/** A copy of the compiler with the hook on it. One that the process has loaded already stays as it is. */
export function loadHookedCompiler(installation: Installation): typeof TS {
  const path = require.resolve(installation.folder);
  const stock = require.cache[path];
  delete require.cache[path];
  patchCompilerOnLoad();
  const hooked = loadTypeScript5(installation);
  if (stock) require.cache[path] = stock;
  return hooked;
}

/** The library as `tsc` itself is laid out: with its names at the top level, where Volar looks for them. */
function asCommand(library: string): string {
  checkAssumptions("TypeScript", supportedVersionOf(library)!, {
    "the function around typescript.js": OPENING.test(library) && CLOSING.test(library),
  });
  const start = "sys.setBlocking();\nexecuteCommandLine(sys, noop, sys.args);";
  return library.replace(OPENING, "").replace(CLOSING, start);
}
