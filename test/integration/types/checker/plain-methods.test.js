// Each row of the table of plain methods promises that an operator and a method give the same result.
const { createProject } = require("../../../support/project");

const PROGRAM = `import "temporal-polyfill/global";
import { createRequire } from "node:module";
import Big from "big.js";
import BigNumber from "bignumber.js";
import Decimal from "decimal.js";
import * as three from "three";
import * as symops from "symops";
import "symops/big.js";
import "symops/bignumber.js";
import "symops/collections";
import "symops/decimal.js";
import "symops/temporal";
import "symops/three/in-place";

const require = createRequire(import.meta.url);
const { TABLE } = require(require.resolve("symops/package.json").replace("package.json", "dist/types/checker/plain-methods/table.js"));
const NUMBERS = [-3, -0, 0, 2, 0.7, NaN];
const TIMES = ["2020-02-29T10:00:00+00:00[UTC]", "2021-07-31T23:30:00+00:00[UTC]"];

/** New values each time, as some methods change them. */
function valuesOf(name) {
  if (name === undefined) return [undefined];
  if (name === "number") return NUMBERS;
  if (name === "Big") return NUMBERS.slice(0, -1).map((n) => new Big(n));
  if (name === "BigNumber") return NUMBERS.map((n) => new BigNumber(n));
  if (name === "Decimal") return NUMBERS.map((n) => new Decimal(n));
  if (name === "Duration") return ["PT36H", "-PT5M"].map((text) => Temporal.Duration.from(text));
  if (name in Temporal) return TIMES.map((text) => Temporal[name].from(text));
  if (name.endsWith("Array")) return [[], [1, [2]]];
  return [0.3, 7].map((k) => new three[name]().fromArray(Array.from({ length: 16 }, (_, i) => k * (i + 1) ** 2)));
}

function outcome({ owner, operand }, left, right, run) {
  const [a, b] = [valuesOf(owner)[left], valuesOf(operand)[right]];
  const show = (value) => String(value?.toArray?.() ?? JSON.stringify(value));
  try { return [run(a, b), a, b].map(show).join(" "); } catch (error) { return error.message; }
}

function operate(key, a, b) {
  if (key.startsWith("reverse")) return symops[key.slice(7).toLowerCase()](b, a);
  return symops[key] ? symops[key](a, b) : a[Symbol[key]](b);
}

const different = [], seen = new Set();
for (const row of TABLE.filter(({ adapter }) => !/^(prisma|babylon)$/.test(adapter))) {
  const { key, copy, names } = row;
  seen.add(row.adapter);
  for (const left of valuesOf(row.owner).keys()) for (const right of valuesOf(row.operand).keys()) for (const name of names) {
    const byOperator = outcome(row, left, right, (a, b) => operate(key, a, b));
    const byMethod = outcome(row, left, right, (a, b) => (copy ? a[copy]() : a)[name](b));
    if (byOperator !== byMethod) different.push([row.owner, key, name, byOperator, byMethod].join(" | "));
  }
}
console.log(JSON.stringify({ different, adapters: seen.size }));`;

test("the methods of the table give what their operators give", () => {
  const output = createProject({ "main.mjs": PROGRAM }).run("main.mjs");
  expect(JSON.parse(output)).toEqual({ different: [], adapters: 6 });
});
