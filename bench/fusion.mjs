// What fusion adds to a bundle, the garbage that in-place kernels leave, and the memory that a loop needs.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { gzipSync } from "node:zlib";
import esbuild from "esbuild";
import { table } from "./lib/report.mjs";
import { kernels, variants } from "./lib/variants.mjs";
import { node24 } from "./lib/workspace.mjs";

const COUNT_COLLECTIONS = `
  import { GCProfiler } from "node:v8";
  const { run, input } = await import(process.argv[1]);
  const repeat = () => { for (let i = 0; i < 100; i++) run(input); };
  repeat();
  const profiler = new GCProfiler();
  profiler.start();
  repeat();
  console.log(profiler.stop().statistics.length);`;

const PEAK_GROWTH = `
  const { run } = await import(process.argv[1]);
  const before = process.memoryUsage.rss();
  run();
  console.log(Math.round((process.memoryUsage.rss() - before) / 1e6));`;

export function fusion() {
  const dirs = {
    hand: variants.hand("module"),
    unfused: variants.tsc("module", { fuse: false }),
    fused: variants.tsc("module"),
  };

  const read = (dir, name) => fs.readFileSync(`${dir}/out/${name}.js`, "utf8");
  const gzipped = (dir, names) => {
    const minified = names.map(
      (name) => esbuild.transformSync(read(dir, name), { minify: true, format: "esm" }).code,
    );
    return gzipSync(minified.join(""), { level: 9 }).length;
  };
  const row = (label, names, each) => {
    const count = names.flatMap((name) => read(dirs.fused, name).match(each) ?? []).length;
    const [before, after] = [dirs.unfused, dirs.fused].map((dir) => gzipped(dir, names));
    return [label, count, before, after, Math.round((after - before) / count)];
  };
  const long = kernels.filter((name) => name.startsWith("long"));
  table("Bytes that fusion adds, minified and gzipped", [
    ["code", "count", "unfused", "fused", "growth of each"],
    row("the first expression of a bundle: `bezier`", ["long/bezier"], /: fused$/gm),
    row("the expressions of all long kernels", long, /: fused$/gm),
    row("classes", ["classes", "movable"], /^export class/gm),
  ]);

  const collections = (node, dir, kernel) =>
    Number(execFileSync(node, ["--input-type=module", "-e", COUNT_COLLECTIONS, `${dir}/out/${kernel}.js`]));
  const rows = Object.entries({ 20: process.execPath, 24: node24() }).flatMap(([version, node]) =>
    ["long/springs", "adapters/three-in-place"].map((kernel) => [
      `${kernel}, Node ${version}`,
      ...Object.values(dirs).map((dir) => collections(node, dir, kernel)),
    ]),
  );
  table("Garbage collections in ten million steps", [["kernel", ...Object.keys(dirs)], ...rows]);

  const growth = (dir) =>
    Number(
      execFileSync(process.execPath, [
        "--input-type=module",
        "-e",
        PEAK_GROWTH,
        `${dir}/out/elements/1000000.js`,
      ]),
    );
  table("MB that one blend of a million elements adds to the resident memory", [
    Object.keys(dirs),
    Object.values(dirs).map(growth),
  ]);
}
