// How long compiled code takes, over its hand-written twin.
import { spawnSync } from "node:child_process";
import path from "node:path";
import { geometricMean, table, times } from "./lib/report.mjs";
import { kernels, variants } from "./lib/variants.mjs";
import { node24, root } from "./lib/workspace.mjs";

const OURS = ["tsc", "Babel"];

export async function speed({ only, repeats, nodes, formats, peers }) {
  const names = Object.keys(variants).filter((name) => name !== "hand" && (peers || OURS.includes(name)));
  const chosen = kernels.filter((kernel) => new RegExp(only).test(kernel));
  for (const format of formats) {
    const dirs = {};
    for (const name of ["hand", ...names]) dirs[name] = await variants[name](format);
    for (const version of nodes) {
      const node = version === "24" ? node24() : process.execPath;
      const ratios = Object.fromEntries(
        chosen.map((kernel) => [kernel, measure(node, dirs, kernel, repeats)]),
      );
      const rows = ["plain", "overloaded"].flatMap((kind) => {
        const group = chosen.filter((kernel) => kernel.startsWith(kind));
        const means = names.map((name) =>
          geometricMean(group.flatMap((kernel) => ratios[kernel][name] ?? [])),
        );
        const each = group.map((kernel) => [kernel, ...names.map((name) => times(ratios[kernel][name]))]);
        return group.length ? [...each, [`**${kind}, geometric mean**`, ...means.map(times)]] : [];
      });
      const { stdout } = spawnSync(node, ["--version"], { encoding: "utf8" });
      table(
        `Time over hand-written code: Node ${stdout.trim()}, ${format === "module" ? "ESM" : "CommonJS"}`,
        [["kernel", ...names], ...rows],
      );
    }
  }
}

/** The variants take turns, so that a slow moment of the machine does not fall on one alone. */
function measure(node, dirs, kernel, repeats) {
  const samples = Object.fromEntries(Object.keys(dirs).map((name) => [name, []]));
  let expected;
  for (let repeat = 0; repeat < repeats; repeat++) {
    for (const [name, dir] of Object.entries(dirs)) {
      const isPeer = name !== "hand" && !OURS.includes(name);
      if (isPeer && repeat) continue;
      const { stdout, stderr } = spawnSync(
        node,
        [path.join(root, "bench/lib/time-kernel.mjs"), dir, kernel],
        { encoding: "utf8" },
      );
      const { ms, result } = stdout ? JSON.parse(stdout) : {};
      if (name === "hand") expected = result;
      // A peer gives a wrong result where it lacks a feature that the kernel uses.
      if (result === expected && result != null) samples[name].push(ms);
      else if (!isPeer)
        throw new Error(`${kernel} through ${name} gave ${result}, not ${expected}\n${stderr}`);
    }
  }
  return Object.fromEntries(
    Object.entries(samples).map(([name, list]) => [
      name,
      list.length ? Math.min(...list) / Math.min(...samples.hand) : undefined,
    ]),
  );
}
