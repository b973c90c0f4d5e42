// What symops adds to a bundle, and to Babel's time.
import fs from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { spawnSync } from "node:child_process";
import babel from "@babel/core";
import esbuild from "esbuild";
import { geometricMean, table, times } from "./lib/report.mjs";
import { root } from "./lib/workspace.mjs";

const LIBRARIES = {
  lodash: "lodash/lodash.js",
  acorn: "acorn/dist/acorn.mjs",
  marked: "marked/lib/marked.esm.js",
  rxjs: "rxjs/dist/bundles/rxjs.umd.js",
  "decimal.js": "decimal.js/decimal.mjs",
  three: "three/build/three.core.js",
};
const fileOf = (name) => path.join(root, "node_modules", LIBRARIES[name]);
const plugin = path.join(root, "dist/hosts/bundlers/babel.js");
const percent = (ratio) => `${Math.round((ratio - 1) * 100)}%`;
const gzipped = (code) => gzipSync(code, { level: 9 }).length;

export function size() {
  const bundle = (contents) =>
    esbuild.buildSync({
      stdin: { contents, resolveDir: root },
      bundle: true,
      minify: true,
      format: "esm",
      write: false,
    }).outputFiles[0].text;
  const unused = bundle('export { add, NotImplemented, OperatorError } from "symops";');
  table("The runtime, minified and gzipped", [
    ["imports", "bytes", "holds defineOperator"],
    ...[
      ["what compiled code needs", unused],
      ["every export", bundle('export * from "symops";')],
    ].map(([label, code]) => [label, gzipped(code), code.includes("symops.rules") ? "yes" : "no"]),
  ]);

  const rows = Object.keys(LIBRARIES).map((name) => {
    const [before, after] = [[], [plugin]].map((plugins) => {
      const { code } = babel.transformSync(fs.readFileSync(fileOf(name), "utf8"), {
        configFile: false,
        compact: true,
        plugins,
      });
      return gzipped(
        esbuild.transformSync(code, { minify: true, format: "esm", legalComments: "none" }).code,
      );
    });
    return [name, before, after / before];
  });
  table("Growth through Babel, minified and gzipped, without the runtime", [
    ["library", "bytes before", "growth"],
    ...rows.map(([name, before, ratio]) => [name, before, percent(ratio)]),
    ["**geometric mean**", "", percent(geometricMean(rows.map((row) => row[2])))],
  ]);
}

export function babelTime({ repeats }) {
  const script = `const babel = require("@babel/core");
    const [file, ...plugins] = process.argv.slice(1);
    const source = require("node:fs").readFileSync(file, "utf8");
    const compile = (code) => babel.transformSync(code, { configFile: false, compact: false, plugins, presets: [["@babel/preset-env", { targets: "ie 11" }]] });
    const times = [0, 1, 2].map(() => {
      const start = performance.now();
      compile(source);
      return performance.now() - start;
    });
    console.log(JSON.stringify([times[0], Math.min(...times)]));`;
  const time = (...args) =>
    JSON.parse(spawnSync(process.execPath, ["-e", script, ...args], { cwd: root, encoding: "utf8" }).stdout);
  const rows = Object.keys(LIBRARIES).map((name) => {
    const samples = Array.from({ length: repeats }, () => [time(fileOf(name)), time(fileOf(name), plugin)]);
    const best = (variant, run) => Math.min(...samples.map((pair) => pair[variant][run]));
    return [name, ...[0, 1].map((run) => best(1, run) / best(0, run))];
  });
  table("Babel's time with preset-env and symops, over preset-env alone", [
    ["library", "first file of a process", "warm"],
    ...rows.map(([name, ...ratios]) => [name, ...ratios.map(times)]),
    ["**geometric mean**", ...[1, 2].map((column) => times(geometricMean(rows.map((row) => row[column]))))],
  ]);
}
