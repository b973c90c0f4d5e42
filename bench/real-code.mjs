// What one overloaded operator costs a real project, over the stock tool on its twin.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { realProject, sourcesIn } from "./lib/real-project.mjs";
import { median, table, times } from "./lib/report.mjs";
import { clearCache, write } from "./lib/workspace.mjs";

const TSC = ["node_modules/typescript/bin/tsc"];
const SYMOPS = ["node_modules/symops/dist/tools/cli/main.js", "tsc"];
const VITE = ["node_modules/vite/bin/vite.js", "build"];
const COMPILERS = { 5.9: ".", 7: "test/stacks/typescript7" };

/** Both compilers report a few errors in these sources, and emit all the same. */
function seconds(dir, ...args) {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: dir, encoding: "utf8" });
  if (status !== 0 && (stderr || !stdout.includes("error TS")))
    throw new Error(`${args.join(" ")} failed\n${stdout}${stderr}`);
  return (performance.now() - start) / 1000;
}

const first = (dir, ...args) => (clearCache(dir), seconds(dir, ...args));

/** The median time of each of these runs, which take turns. */
function medians(repeats, runs) {
  const samples = Array.from({ length: repeats }, () => Object.values(runs).map((run) => run()));
  return Object.fromEntries(
    Object.keys(runs).map((name, index) => [name, median(samples.map((each) => each[index]))]),
  );
}

let edits = 0;

/** Gives a file one more export. */
function edit(dir, file) {
  fs.appendFileSync(path.join(dir, "src", file), `export const edit${edits++} = 1;\n`);
  return dir;
}

const UPSTREAM = "rxjs/internal/util/isFunction.ts";

function outputOf(dir) {
  const out = path.join(dir, "out");
  const settings = { bundle: true, minify: true, write: false, format: "esm", external: ["symops"] };
  const [bundle] = buildSync({ ...settings, entryPoints: [path.join(out, "main.js")] }).outputFiles;
  const texts = sourcesIn(out).map((name) => fs.readFileSync(path.join(out, name), "utf8"));
  return { texts, bytes: gzipSync(bundle.contents).length };
}

function tscRow(version, repeats) {
  const [twin, app] = [false, true].map((overloaded) =>
    realProject({ overloaded, folders: [COMPILERS[version]] }),
  );
  const { stock, ...ours } = medians(repeats, {
    stock: () => seconds(twin, ...TSC),
    first: () => first(app, ...SYMOPS),
    later: () => seconds(app, ...SYMOPS),
    firstOfTwin: () => first(twin, ...SYMOPS, "--outDir", "ours"),
    laterOfTwin: () => seconds(twin, ...SYMOPS, "--outDir", "ours"),
  });
  const [before, after] = [twin, app].map(outputOf);
  const same = after.texts.filter((text, index) => text === before.texts[index]).length;
  return [
    version,
    `${stock.toFixed(2)} s`,
    ...Object.values(ours).map((time) => times(time / stock)),
    `${same} of ${before.texts.length}`,
    `+${(100 * (after.bytes / before.bytes - 1)).toFixed(2)}% of ${before.bytes} B`,
  ];
}

function onTypeScript7(repeats) {
  const [twin, app] = [false, true].map((overloaded) => {
    const dir = realProject({ overloaded, folders: [COMPILERS[7]] });
    // RxJS exports its types again without saying that they are types.
    const build = { rollupOptions: { input: "src/main.ts", shimMissingExports: true } };
    const plugins = overloaded ? '[(await import("symops/vite")).default({ types: true })]' : "[]";
    write(dir, {
      "vite.config.mjs": `export default { plugins: ${plugins}, build: ${JSON.stringify(build)} };`,
    });
    return dir;
  });
  const { plain, check, ...vite } = medians(repeats, {
    plain: () => seconds(twin, ...VITE),
    check: () => seconds(twin, ...TSC, "--noEmit"),
    "the first build": () => first(app, ...VITE),
    "nothing changed": () => seconds(app, ...VITE),
    "the overloading file changed": () => seconds(edit(app, "main.ts"), ...VITE),
    "a file far upstream changed": () => seconds(edit(app, UPSTREAM), ...VITE),
  });
  table(
    `Vite with types on TypeScript 7. The twin builds in ${plain.toFixed(2)} s, and is checked in ${check.toFixed(2)} s`,
    [
      ["build", "time", "added time over the check"],
      ...Object.entries(vite).map(([label, time]) => [
        label,
        times(time / plain),
        times((time - plain) / check),
      ]),
    ],
  );

  const runs = { stock: [twin, ...TSC, "--incremental"], ours: [app, ...SYMOPS, "--incremental"] };
  for (const run of Object.values(runs)) seconds(...run);
  const rows = [undefined, "main.ts", UPSTREAM].map((file) => {
    const after =
      ([dir, ...args]) =>
      () =>
        seconds(file ? edit(dir, file) : dir, ...args);
    const { stock, ours } = medians(repeats, { stock: after(runs.stock), ours: after(runs.ours) });
    return [file ?? "nothing", `${stock.toFixed(2)} s`, times(ours / stock)];
  });
  table("symops tsc --incremental on TypeScript 7", [["changed", "tsc on the twin", "time"], ...rows]);
}

export function realCode({ repeats }) {
  table("RxJS and Zod with one overloaded operator, through symops tsc", [
    [
      "TypeScript",
      "tsc on the twin",
      "first",
      "later",
      "nothing overloads: first",
      "later",
      "files that are tsc's own",
      "bundle without the runtime, gzipped",
    ],
    ...Object.keys(COMPILERS).map((version) => tscRow(version, repeats)),
  ]);
  onTypeScript7(repeats);
}
