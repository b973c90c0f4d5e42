// How long compiled code takes, over its hand-written twin.
import { spawnSync } from "node:child_process";
import { geometricMean, median, table, times } from "./lib/report.mjs";
import { takeTurns } from "./lib/take-turns.mjs";
import { hasScalar, kernels, KINDS, variants } from "./lib/variants.mjs";
import { node24 } from "./lib/workspace.mjs";

const OURS = ["scalar", "tsc", "Babel with types", "Babel", "Babel on JavaScript"];

export async function speed({ only, repeats, nodes, formats, peers }) {
  const names = Object.keys(variants).filter((name) => name !== "hand" && (peers || OURS.includes(name)));
  const chosen = kernels.filter((kernel) => new RegExp(only).test(kernel));
  for (const format of formats) {
    const dirs = {};
    for (const name of ["hand", ...names]) dirs[name] = await variants[name](format);
    for (const version of nodes) {
      const node = version === "24" ? node24() : process.execPath;
      const ratios = {};
      for (const kernel of chosen) ratios[kernel] = await measure(node, dirs, kernel, repeats);
      const rows = KINDS.flatMap((kind) => {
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

/** For each variant, the median of its time over the hand-written code's in the same round of turns. */
async function measure(node, dirs, kernel, repeats) {
  const samples = Object.fromEntries(Object.keys(dirs).map((name) => [name, []]));
  const isPeer = (name) => name !== "hand" && !OURS.includes(name);
  for (let repeat = 0; repeat < repeats; repeat++) {
    // The peers are slow, and have no adapters.
    const withPeers = !repeat && !kernel.startsWith("adapters");
    const names = Object.keys(dirs).filter((name) =>
      name === "scalar" ? hasScalar(kernel) : withPeers || !isPeer(name),
    );
    const outcomes = await takeTurns(
      node,
      names.map((name) => dirs[name]),
      kernel,
    );
    const hand = outcomes[names.indexOf("hand")];
    for (const [index, name] of names.entries()) {
      const { turns, result, errors } = outcomes[index];
      // A peer gives a wrong result where it lacks a feature that the kernel uses.
      if (result === hand.result && result != null)
        samples[name].push(...turns.map((ms, turn) => ms / hand.turns[turn]));
      else if (!isPeer(name))
        throw new Error(`${kernel} through ${name} gave ${result}, not ${hand.result}\n${errors}`);
    }
  }
  return Object.fromEntries(Object.entries(samples).map(([name, list]) => [name, median(list)]));
}
