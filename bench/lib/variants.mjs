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
export const KINDS = ["programs", "elements", "plain", "long", "overloaded", "adapters"];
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
    ["algebra", "classes", "movable", "signal", ...kernels].map((name) => [`${name}.ts`, read(`${name}.ts`)]),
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

function throughBabel(plugin, folders, format, prepare = (text) => text) {
  const dir = createProject({ "package.json": { type: format } }, folders);
  const plugins = [createRequire(`${dir}/`).resolve(plugin)];
  if (format === "commonjs") plugins.push("@babel/plugin-transform-modules-commonjs");
  const compile = (text, name) =>
    babel.transformSync(prepare(text, name), { cwd: dir, filename: name, configFile: false, plugins }).code;
  write(dir, mapValues(stripTypes(sources, "module"), compile));
  return dir;
}

function withPreset(format, settings) {
  const dir = createProject({
    "package.json": { type: format },
    "tsconfig.json": { compilerOptions: CHECKED },
    ...sources,
  });
  const plugins = [[createRequire(`${dir}/`).resolve("symops/babel"), settings]];
  if (format === "commonjs") plugins.push("@babel/plugin-transform-modules-commonjs");
  for (const [filename, text] of Object.entries(sources)) {
    const options = { cwd: dir, filename, configFile: false, plugins, presets: ["@babel/preset-typescript"] };
    write(dir, { [`out/${filename.replace(/ts$/, "js")}`]: babel.transformSync(text, options).code });
  }
  return dir;
}

/** A kernel gives each overloaded line a twin in a comment, which takes its place here. The methods get ordinary names, and check nothing. */
const byHand = (text) => text.replace(/^.*\/\/ by hand:/gm, "").replace(/\[Symbol\.(\w+)\]/g, "$1");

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

/** In tsover, a method takes both operands, and serves both sides. */
function forTsover(text) {
  const keys = { add: "plus", subtract: "minus", multiply: "star", divide: "slash" };
  const bothSides = `[Operator.star](a: Colour | number, c: Colour): Colour {
    if (typeof a === "number") return new Colour(a * this.r, a * this.g, a * this.b);`;
  return text
    .replace('import "symops"', 'import { Operator } from "tsover-runtime"')
    .replace("[Symbol.multiply](c: Colour): Colour {", bothSides)
    .replace(/\[Symbol\.(\w+)\](\(.*\): (\w+))/g, (_, name, rest, type) =>
      keys[name] ? `[Operator.${keys[name]}](_: ${type}, ${rest.slice(1)}` : name + rest,
    );
}

/** total += a  →  total = total + (a), in the whole programs. */
const withoutCompound = (text, name) =>
  name.includes("programs/") ? text.replace(/^( +)([\w.]+) ([+*])= (.*?);/gm, "$1$2 = $2 $3 ($4);") : text;

export const variants = {
  hand: withoutOperators(byHand),
  scalar: withoutOperators(inScalars),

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

  "Babel with types": (format) => withPreset(format, { types: true }),
  Babel: (format) => withPreset(format, {}),
  // The types are stripped first, so Babel sees no annotation.
  "Babel on JavaScript": (format) => throughBabel("symops/babel", ["."], format),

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
      "algebra.ts": forTsover(sources["algebra.ts"]),
      "signal.ts": forTsover(sources["signal.ts"]),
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

  // It shares our binary keys, but does not put their names on Symbol, and has no `+=`.
  "babel-plugin-overload": (format) =>
    throughBabel(
      "babel-plugin-overload",
      ["bench/peers"],
      format,
      (text, name) => `import "symops";\n${withoutCompound(text, name)}`,
    ),
};
