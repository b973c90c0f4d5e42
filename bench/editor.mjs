// How long an editor's server takes to give a file's diagnostics after an edit, and whether its memory grows.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import lsp from "../test/support/editors/lsp.js";
import tsserver from "../test/support/editors/tsserver.js";
import { generatedProject, sourceFile } from "./lib/generated-project.mjs";
import { median, table, times } from "./lib/report.mjs";
import { write } from "./lib/workspace.mjs";

const FILES = 300;
const HEAP_PROBE =
  'process.on("SIGUSR2", () => { gc(); gc(); require("node:fs").writeSync(2, String(process.memoryUsage().heapUsed)); });';

/** The folders whose packages each one has, and how it starts. The twin has the stock server. */
const SERVERS = {
  "tsserver 5.9": [["."], (project) => tsserver.startTsserver(project)],
  "TypeScript 7": [
    ["test/stacks/typescript7"],
    (project, overloaded) =>
      lsp.startLanguageServer(
        project,
        overloaded ? {} : { command: [project.resolve("typescript/bin/tsc"), "--lsp"] },
      ),
  ],
};

/** The resident memory of the processes that one has started, in MB. */
function memoryBelow(pid) {
  const rows = execFileSync("ps", ["-A", "-o", "pid=,ppid=,rss="], { encoding: "utf8" }).trim().split("\n");
  const all = rows.map((row) => row.trim().split(/\s+/).map(Number));
  const below = (parent) =>
    all.filter((row) => row[1] === parent).reduce((sum, [id, , rss]) => sum + rss + below(id), 0);
  return below(pid) / 1024;
}

async function open([folders, start], overloaded) {
  const dir = generatedProject({ files: FILES, overloaded, plugin: overloaded, folders });
  write(dir, { "heap.cjs": HEAP_PROBE });
  let child;
  const project = {
    modules: path.join(dir, "node_modules"),
    path: (file) => path.join(dir, file),
    read: (file) => fs.readFileSync(path.join(dir, file), "utf8"),
    resolve: (id) => path.join(dir, "node_modules", id),
    bin: () => path.join(dir, "node_modules/symops/dist/tools/cli/main.js"),
    start: (...args) =>
      (child = spawn(process.execPath, ["--expose-gc", "--require", "./heap.cjs", ...args], { cwd: dir })),
  };
  const started = performance.now();
  const server = await start(project, overloaded);
  const heap = async () => (child.kill("SIGUSR2"), Number((await once(child.stderr, "data"))[0]) / 2 ** 20);

  /** Adds text to the end of one file, and times the diagnostics of another. */
  const edit = async (edited, added, asked = edited) => {
    const start = performance.now();
    await server.edit(`src/file${edited}.ts`, sourceFile(edited, overloaded) + added);
    const errors = await server.errors(`src/file${asked}.ts`);
    if (errors || server.failures().length) throw new Error(errors + server.failures());
    return performance.now() - start;
  };
  await edit(FILES - 1, "/*end*/");
  const first = performance.now() - started;
  await edit(10, "");
  return {
    edit,
    first,
    hover: () => server.hover("end"),
    memory: async () => [(await heap()).toFixed(1), memoryBelow(child.pid).toFixed(0)],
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

async function measure(name, edits) {
  const servers = [await open(SERVERS[name], false), await open(SERVERS[name], true)];
  const row = (label, twin, ours) => [label, twin.toFixed(0), ours.toFixed(0), times(ours / twin)];
  const rows = [row("none: from the start", servers[0].first, servers[1].first)];
  for (const [label, change] of Object.entries(EDITS)) {
    const samples = [[], []];
    for (let i = 0; i < 40; i++)
      for (const [index, server] of servers.entries()) samples[index].push(await change(server, i));
    rows.push(row(label, ...samples.map((list) => median(list.slice(10)))));
  }
  table(`${name}: diagnostics after an edit, in ${FILES} files`, [
    ["edit", "twin, ms", "symops, ms", "time"],
    ...rows,
  ]);

  const memory = [];
  for (let i = 0; i <= edits; i++) {
    await Object.values(EDITS)[i % 2](servers[1], i);
    if (i % 10 === 0) await servers[1].hover();
    if (i % (edits / 4) === 0) memory.push([i, ...(await servers[1].memory())]);
  }
  table(`${name}: memory with symops`, [
    ["edits", "heap after collection, MB", "other processes, MB"],
    ...memory,
  ]);
  for (const server of servers) server.stop();
}

export async function editor({ edits }) {
  for (const name of Object.keys(SERVERS)) await measure(name, edits);
}
