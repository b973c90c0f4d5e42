// How much of real code a typed build leaves as it is: RxJS's and Zod's sources, with one overloaded operator added.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { table, times } from "./lib/report.mjs";
import { createProject, root } from "./lib/workspace.mjs";

const MAIN = `import * as rxjs from "./rxjs/index";
import * as zod from "./zod/index";
class Metres { constructor(readonly n: number) {} [Symbol.add](other: Metres): Metres { return new Metres(this.n + other.n); } }
export default [rxjs, zod, new Metres(1) + new Metres(2)];`;

const COMPILERS = { 5.9: ".", 7: "test/stacks/typescript7" };

const filesIn = (folder) =>
  fs.readdirSync(folder, { recursive: true }).filter((name) => /\.[jt]s$/.test(name));

function createApp(folder) {
  const files = { "src/main.ts": MAIN };
  for (const name of ["rxjs", "zod"]) {
    const sources = path.join(root, "node_modules", name, "src");
    for (const file of filesIn(sources).filter((each) => !/(^|\/)(tests|benchmarks)\/|\.js$/.test(each)))
      files[`src/${name}/${file}`] = fs.readFileSync(path.join(sources, file), "utf8");
  }
  const compilerOptions = { strict: true, target: "es2022", module: "preserve", types: [], rootDir: "src" };
  return createProject({ ...files, "tsconfig.json": { compilerOptions, include: ["src"] } }, [folder]);
}

/** Both compilers report a few errors in these sources, and emit all the same. */
function compile(dir, outDir, ...command) {
  const start = performance.now();
  spawnSync(process.execPath, [...command, "--outDir", outDir], { cwd: dir });
  const seconds = (performance.now() - start) / 1000;
  const settings = { bundle: true, minify: true, write: false, format: "esm", external: ["symops"] };
  const [bundle] = buildSync({ ...settings, entryPoints: [path.join(dir, outDir, "main.js")] }).outputFiles;
  const texts = filesIn(path.join(dir, outDir)).map((name) =>
    fs.readFileSync(path.join(dir, outDir, name), "utf8"),
  );
  return { seconds, texts, bytes: gzipSync(bundle.contents).length };
}

export function realCode() {
  const rows = Object.entries(COMPILERS).map(([version, folder]) => {
    const dir = createApp(folder);
    const stock = compile(dir, "stock", "node_modules/typescript/bin/tsc");
    const ours = compile(dir, "ours", "node_modules/symops/dist/cli/src/index.js", "tsc");
    const same = ours.texts.filter((text, index) => text === stock.texts[index]).length;
    const percent = (share) => `${(100 * share).toFixed(2)}%`;
    return [
      version,
      `${same} of ${stock.texts.length}, ${percent(same / stock.texts.length)}`,
      `+${percent(ours.bytes / stock.bytes - 1)} of ${stock.bytes} B`,
      `${times(ours.seconds / stock.seconds)} of ${stock.seconds.toFixed(1)} s`,
    ];
  });
  table("RxJS and Zod with one overloaded operator, through symops tsc", [
    ["TypeScript", "files that are tsc's own", "bundle without the runtime, gzipped", "time"],
    ...rows,
  ]);
}
