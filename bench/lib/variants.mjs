// Compiles the kernels in each way that is compared. Each gives a folder with the same files.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import babel from "@babel/core";
import esbuild from "esbuild";
import ts from "typescript";
import * as table from "../../dist/runtime/operators/table.js";
import { createProject as createBare, ENTRY, root, write } from "./workspace.mjs";

const createProject = (files, folders = []) => createBare(files, [...folders, "test/stacks/babylon"]);
const read = (name) => fs.readFileSync(path.join(root, "bench/kernels", name), "utf8");
export const KINDS = ["programs", "plain", "long", "overloaded", "adapters"];
export const kernels = KINDS.flatMap((kind) =>
  fs
    .readdirSync(path.join(root, "bench/kernels", kind))
    .filter((name) => name.endsWith(".ts"))
    .map((name) => `${kind}/${name.slice(0, -3)}`),
);

const CHECKED = {
  strict: true,
  target: "es2022",
  useDefineForClassFields: false,
  module: "nodenext",
  types: [],
  skipLibCheck: true,
};

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([name, value]) => [name, change(value, name)]));

/** Eight classes and the primitives go through every operator first, so no shared helper has seen only the kernel's. */
function warmUp(operators, method) {
  const uses = operators.map(({ token, reverse }) =>
    reverse ? `a ${token} b` : token.length > 1 ? `${token}c` : `${token}a`,
  );
  const compound = operators.filter(({ inPlace }) => inPlace).map(({ token }) => `(c = a, c ${token}= b)`);
  const classes = Array.from(
    { length: 8 },
    (_, i) => `class W${i} { f${i} = 0; ${operators.map(method).join(" ")} }`,
  );
  const names = classes.map((_, i) => `new W${i}()`);
  return `${classes.join("\n")}
const all = (a: any, b: any, c: any = a) => [${[...uses, ...compound].join(", ")}];
const typed = (a: W0, b: W0) => a + b * a - b / a;
for (let round = 0; round < 300; round++) {
  for (const each of [${names.join(", ")}, 1, 1.5, "2"] as any[]) all(each, each), typeof each === "object" && typed(each, each);
}
export {};`;
}

const sources = {
  ...Object.fromEntries(
    ["algebra", "classes", "movable", ...kernels].map((name) => [`${name}.ts`, read(`${name}.ts`)]),
  ),
  "warm.ts": warmUp(table.operators, ({ name }) => `[Symbol.${name}](_?: unknown) { return this; }`),
};

function stripTypes(files, format) {
  const compilerOptions = {
    target: "es2022",
    module: format === "module" ? "esnext" : "commonjs",
    useDefineForClassFields: false,
  };
  return Object.fromEntries(
    Object.entries(files).map(([name, text]) => [
      `out/${name.replace(/ts$/, "js")}`,
      ts.transpileModule(text, { compilerOptions }).outputText,
    ]),
  );
}

function throughBabel(plugin, folders, format, extra = (text) => text) {
  const dir = createProject({ "package.json": { type: format } }, folders);
  const plugins = [createRequire(`${dir}/`).resolve(plugin)];
  if (format === "commonjs") plugins.push("@babel/plugin-transform-modules-commonjs");
  const compile = (text, name) =>
    extra(babel.transformSync(text, { cwd: dir, filename: name, configFile: false, plugins }).code);
  write(dir, mapValues(stripTypes(sources, "module"), compile));
  return dir;
}

/** A kernel gives each overloaded line a twin in a comment, which takes its place here. The methods get ordinary names. */
const byHand = (text) =>
  text
    .replace(/^.*\/\/ by hand:/gm, "")
    .replace(/\[Symbol\.(\w+)\]/g, "$1")
    .replace(/import \{ NotImplemented.*/, "const NotImplemented = Symbol();");

/** The twin without its checks of operands, which keep V8 from removing temporaries. */
const unchecked = (text) => byHand(text).replace(/other instanceof \w+\s*\? (.*)\s*: NotImplemented/g, "$1");

const scalarFile = (kernel) => `scalar/${path.basename(kernel, ".ts")}.js`;
export const hasScalar = (kernel) => fs.existsSync(path.join(root, "bench/kernels", scalarFile(kernel)));

/** A kernel's hot function gives way to its namesake in scalar/, which computes on the fields. */
function inScalars(text, file) {
  if (!hasScalar(file)) return byHand(text);
  const [, scalar, name] = /^export (function (\w+)[^]*)/.exec(read(scalarFile(file)));
  return byHand(text).replace(new RegExp(`function ${name}\\([^]*?^\\}`, "m"), scalar);
}

const withoutOperators = (change) => (format) =>
  createProject({ "package.json": { type: format }, ...stripTypes(mapValues(sources, change), format) });

export const variants = {
  hand: withoutOperators(byHand),
  scalar: withoutOperators(inScalars),
  unchecked: withoutOperators(unchecked),

  tsc(format, options = {}) {
    const compilerOptions = { ...CHECKED, outDir: "out", plugins: [{ ...ENTRY, ...options }] };
    const dir = createProject({
      "package.json": { type: format },
      "tsconfig.json": { compilerOptions },
      ...sources,
    });
    execFileSync(process.execPath, ["node_modules/.bin/tspc"], { cwd: dir, stdio: "inherit" });
    return dir;
  },

  "Babel with types"(format) {
    const dir = createProject({
      "package.json": { type: format },
      "tsconfig.json": { compilerOptions: CHECKED },
      ...sources,
    });
    const plugins = [[createRequire(`${dir}/`).resolve("symops/babel"), { types: true }]];
    if (format === "commonjs") plugins.push("@babel/plugin-transform-modules-commonjs");
    for (const [filename, text] of Object.entries(sources)) {
      const options = {
        cwd: dir,
        filename,
        configFile: false,
        plugins,
        presets: ["@babel/preset-typescript"],
      };
      write(dir, { [`out/${filename.replace(/ts$/, "js")}`]: babel.transformSync(text, options).code });
    }
    return dir;
  },

  // The types are stripped first, so Babel sees plain JavaScript.
  Babel: (format) => throughBabel("symops/babel", ["."], format),

  async tsover(format) {
    const keys = { "+": "plus", "-": "minus", "*": "star", "/": "slash", "%": "percent", "**": "starStar" };
    const operators = table.operators.filter(({ token, inPlace }) => inPlace && token in keys);
    const warm = warmUp(
      operators,
      ({ token }) => `[Operator.${keys[token]}](a: this, _b: unknown) { return a; }`,
    );
    const generic =
      "type Add<R, T> = { [Symbol.operatorPlus](a: R, b: R): T };\ntype Multiply<R, T> = { [Symbol.operatorStar](a: R, b: R): T };";
    const own = {
      ...Object.fromEntries(Object.entries(sources).filter(([name]) => !name.startsWith("adapters"))),
      "classes.ts": read("classes.tsover.ts"),
      "warm.ts": `import { Operator } from "tsover-runtime";\n${warm}`,
    };
    const files = mapValues(own, (text) => `"use tsover";\n${text.replace(/import type \{ Add.*/, generic)}`);
    const compilerOptions = CHECKED;
    const dir = createProject(
      { "package.json": { type: format }, "tsconfig.json": { compilerOptions }, ...files },
      ["bench/peers"],
    );
    const plugin = createRequire(`${dir}/`)("tsover/plugin/esbuild");
    // It warns of each kernel that it cannot type. Those show as "n/a".
    const { warn } = console;
    console.warn = () => {};
    await esbuild.build({
      absWorkingDir: dir,
      entryPoints: Object.keys(files),
      outdir: "out",
      format: format === "module" ? "esm" : "cjs",
      logLevel: "error",
      plugins: [(plugin.default ?? plugin)({ tsconfigPath: path.join(dir, "tsconfig.json") })],
    });
    console.warn = warn;
    return dir;
  },

  // It shares our binary keys, but does not put their names on Symbol.
  "babel-plugin-overload": (format) =>
    throughBabel(
      "babel-plugin-overload",
      ["bench/peers"],
      format,
      (text) => `${format === "module" ? 'import "symops"' : '"use strict"; require("symops")'};\n${text}`,
    ),
};
