// How long tsserver takes to give a file's diagnostics after an edit, and whether its memory grows.
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import tsserver from "../test/support/tsserver.js";
import { generatedProject, sourceFile } from "./lib/generated-project.mjs";
import { median, table, times } from "./lib/report.mjs";
import { write } from "./lib/workspace.mjs";

const FILES = 300;
const HEAP_PROBE =
  'process.on("SIGUSR2", () => { gc(); gc(); require("node:fs").writeSync(2, String(process.memoryUsage().heapUsed)); });';

async function open(overloaded) {
  const dir = generatedProject({ files: FILES, overloaded, plugin: overloaded });
  write(dir, { "heap.cjs": HEAP_PROBE });
  let child;
  const server = tsserver.startServer({
    modules: path.join(dir, "node_modules"),
    path: (file) => path.join(dir, file),
    read: (file) => fs.readFileSync(path.join(dir, file), "utf8"),
    resolve: (id) => path.join(dir, "node_modules", id),
    start: (...args) =>
      (child = spawn(process.execPath, ["--expose-gc", "--require", "./heap.cjs", ...args], { cwd: dir })),
  });
  const heap = async () => (child.kill("SIGUSR2"), Number((await once(child.stderr, "data"))[0]) / 2 ** 20);

  /** Adds text to the end of one file, and times the diagnostics of another. */
  const edit = async (edited, added, asked = edited) => {
    const start = performance.now();
    await server.edit(`src/file${edited}.ts`, sourceFile(edited, overloaded) + added);
    const errors = await server.errors(`src/file${asked}.ts`);
    if (errors || server.failures().length) throw new Error(errors + server.failures());
    return performance.now() - start;
  };
  for (const index of [FILES - 1, 10]) await edit(index, "");
  return {
    edit,
    heap,
    stop: server.stop,
    sum: (count) => (overloaded ? " + near" : ".add(near)").repeat(count),
  };
}

const EDITS = {
  "a number in a function": ({ edit }, i) =>
    edit(FILES - 1, `export function typed(): number { return ${i}; }`),
  "one more operator": ({ edit, sum }, i) => edit(FILES - 1, `export const typed = near${sum(i % 5)};`),
  "an export of a file far upstream": ({ edit }, i) => edit(10, `export const typed = ${i};`, FILES - 1),
};

export async function editor({ edits }) {
  const servers = [await open(false), await open(true)];
  const rows = [];
  for (const [label, change] of Object.entries(EDITS)) {
    const samples = [[], []];
    for (let i = 0; i < 40; i++)
      for (const [index, server] of servers.entries()) samples[index].push(await change(server, i));
    const [twin, ours] = samples.map((list) => median(list.slice(10)));
    rows.push([label, twin.toFixed(0), ours.toFixed(0), times(ours / twin)]);
  }
  table(`Diagnostics after an edit, in ${FILES} files`, [
    ["edit", "twin, ms", "symops, ms", "time"],
    ...rows,
  ]);

  const heaps = [];
  for (let i = 0; i <= edits; i++) {
    await Object.values(EDITS)[i % 2](servers[1], i);
    if (i % (edits / 4) === 0) heaps.push([i, (await servers[1].heap()).toFixed(1)]);
  }
  table("tsserver's heap with symops, after garbage collection", [["edits", "MB"], ...heaps]);
  for (const server of servers) server.stop();
}
