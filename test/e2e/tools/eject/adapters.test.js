// Operators of adapters become the libraries' own methods, and `prefer-operators` brings them back.
const { lintedProject } = require("../../../support/eslint");
const { install } = require("../../../support/libraries");

const HEAD = `import "symops/babylon";
import "symops/bignumber.js";
import { Matrix, Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { BigNumber } from "bignumber.js";
declare const console: { log(...values: unknown[]): void };
const [n, nan] = [new BigNumber(3), new BigNumber(NaN)];
const [v, m] = [new Vector3(1, 2, 3), Matrix.Identity()];
`;
/** With operators, and with methods. */
const CASES = [
  ["((n + 1) * -n).toFixed()", "n.plus(1).times(n.negated()).toFixed()"],
  ["n <= nan", "n.lte(nan)"],
  ["(v - v * 2).asArray()", "v.subtract(v.scale(2)).asArray()"],
  ["[(m - m).m[0], m.m[0]]", "[m.clone().subtract(m).m[0], m.m[0]]"],
];
const sourceOf = (side) =>
  HEAD + CASES.map((each) => `console.log(JSON.stringify(${each[side]}));\n`).join("");

test("bignumber.js and Babylon.js go there and back", () => {
  const files = { "package.json": { type: "module" }, "src/main.ts": sourceOf(0) };
  const project = install(lintedProject(["prefer-operators"], files), ["@babylonjs/core", "babylon"]);
  const results = project.build().run("out/main.js");

  project.run(project.bin("symops"), "eject", "--yes");
  expect(project.read("src/main.ts")).toBe(sourceOf(1));
  expect(project.node(project.bin("tsc")).output).toBe("");
  expect(project.run("out/main.js")).toBe(results);

  project.lint("--fix", "src");
  expect(project.read("src/main.ts")).toBe(sourceOf(0));
});
