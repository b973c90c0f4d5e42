// What symops adds to the TypeScript compiler's time and peak memory.
import { spawnSync } from "node:child_process";
import { generatedProject } from "./lib/generated-project.mjs";
import { median, table, times } from "./lib/report.mjs";
import { clearCache, write } from "./lib/workspace.mjs";

const TSC = ["node_modules/typescript/bin/tsc"];
const TSPC = ["node_modules/ts-patch/bin/tspc.js"];
const SYMOPS = ["node_modules/symops/dist/tools/cli/main.js", "tsc"];

function runOnce([dir, command, isLater]) {
  if (!isLater) clearCache(dir);
  write(dir, {
    "peak.cjs":
      'process.on("exit", () => require("node:fs").writeSync(2, String(process.resourceUsage().maxRSS)));',
  });
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, ["--require", "./peak.cjs", ...command], {
    cwd: dir,
    encoding: "utf8",
  });
  if (status !== 0) throw new Error(`${command.join(" ")} failed\n${stdout}${stderr}`);
  return { seconds: (performance.now() - start) / 1000, megabytes: Number(stderr) / 1024 };
}

function compare(title, runs, repeats) {
  const samples = Array.from({ length: repeats }, () => Object.values(runs).map(runOnce));
  const results = Object.keys(runs).map((label, index) => [
    label,
    ...["seconds", "megabytes"].map((key) => median(samples.map((each) => each[index][key]))),
  ]);
  const [, baseSeconds, baseMegabytes] = results[0];
  table(title, [
    ["run", "seconds", "time", "peak MB", "memory"],
    ...results.map(([label, seconds, megabytes]) => {
      // TypeScript 7 checks in a process of its own, which this does not see.
      const memory =
        runs[label][1] === SYMOPS
          ? ["n/a", "n/a"]
          : [Math.round(megabytes), times(megabytes / baseMegabytes)];
      return [label, seconds.toFixed(2), times(seconds / baseSeconds), ...memory];
    }),
  ]);
}

export function compileTime({ repeats, sizes }) {
  // ts-patch patches the compiler on its first run, and caches that.
  runOnce([generatedProject({ files: 3 }), TSPC]);
  for (const files of sizes) {
    const twin = generatedProject({ files });
    const overloaded = generatedProject({ files, overloaded: true, plugin: true });
    const runs = {
      "tsc on the twin": [twin, TSC],
      "tspc, first": [overloaded, TSPC],
    };
    if (files <= 1000) {
      const settings = { files, overloaded: true, plugin: true };
      const native = generatedProject({ ...settings, folders: ["test/stacks/typescript7"] });
      const unfused = generatedProject(settings);
      write(unfused, { "symops.config.json": { fuse: false } });
      Object.assign(runs, {
        "tspc, later": [overloaded, TSPC, true],
        "tspc, first, with fuse: false": [unfused, TSPC],
        "tspc on the twin, without symops": [twin, TSPC],
        "symops tsc on TypeScript 7, first": [native, SYMOPS],
        "symops tsc on TypeScript 7, later": [native, SYMOPS, true],
      });
    }
    compare(`Compiling ${files} files, with declarations`, runs, files > 1000 ? 1 : repeats);
  }
}
