// npm run bench [-- part… --only kernel --repeats 5 --nodes 20,24 --formats module,commonjs --no-peers]
import os from "node:os";
import { parseArgs } from "node:util";
import { app } from "./app.mjs";
import { compileTime } from "./compile.mjs";
import { editor } from "./editor.mjs";
import { fusion } from "./fusion.mjs";
import { lintTime } from "./lint.mjs";
import { realCode } from "./real-code.mjs";
import { babelTime, size } from "./size.mjs";
import { speed } from "./speed.mjs";
import { typesTime } from "./types.mjs";

const PARTS = {
  real: realCode,
  app,
  speed,
  size,
  fusion,
  babel: babelTime,
  compile: compileTime,
  editor,
  lint: lintTime,
  types: typesTime,
};
const text = (value) => ({ type: "string", default: value });
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    only: text(""),
    repeats: text("5"),
    nodes: text("20,24"),
    formats: text("module,commonjs"),
    sizes: text("300,3000"),
    edits: text("1000"),
    "no-peers": { type: "boolean" },
  },
});
const settings = {
  only: values.only,
  repeats: Number(values.repeats),
  nodes: values.nodes.split(","),
  formats: values.formats.split(","),
  sizes: values.sizes.split(",").map(Number),
  edits: Number(values.edits),
  peers: !values["no-peers"],
};

const unknown = positionals.find((name) => !(name in PARTS));
if (unknown) throw new Error(`No part "${unknown}". The parts are: ${Object.keys(PARTS).join(", ")}.`);
console.log(`${os.cpus()[0].model}, ${os.availableParallelism()} cores, Node ${process.version}`);
for (const name of positionals.length ? positionals : Object.keys(PARTS)) await PARTS[name](settings);
