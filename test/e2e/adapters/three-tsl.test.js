const fs = require("node:fs");
const { prints } = require("../../support/bundlers");
const { install } = require("../../support/libraries");
const { createProject, readFolder } = require("../../support/project");
const { tsconfig, typescriptProject } = require("../../support/tsc");
const { typedSources, withOld } = require("./support");

const programs = readFolder("test/integration/adapters/programs");

// It does not import the adapter, which another file does.
const SHADER = `import { float, If, uv, vec3, vec4 } from "three/tsl";
export function operators() {
  const sum = vec3(uv() * 2 - 1, 0);
  for (let i = 0; i < 2; i++) If(sum.x < i, () => void (sum.yz += 1 / -sum.x));
  return vec4(sum ** 2, float(sum.x == 1));
}
export function chain() {
  const sum = vec3(uv().mul(2).sub(1), 0);
  for (let i = 0; i < 2; i++) If(sum.x.lessThan(i), () => void sum.yz.addAssign(float(1).div(sum.x.negate())));
  return vec4(sum.pow(2), float(sum.x.equal(1)));
}`;
const COMPARE = `import assert from "node:assert/strict";
import { chain, operators } from "./out/shader.js";
import { shadersOf } from "./shaders.mjs";
assert.deepEqual(shadersOf(operators), shadersOf(chain));`;

// Each comment marks a line that gets a warning.
const CONDITIONS = `import { float, If, select } from "three/tsl";
const [a, b] = [float(1), float(2)];
declare const flag: boolean, maybe: typeof a | null;
export function wrong() {
  if (a < b) return; // warned
  while (flag && (1 == a)) break; // warned
  for (; a != b; ) break; // warned
  If(a > 0 && // warned
    a < 1, () => {});
  return [
    a >= b ? 1 : 2, // warned
    !(a <= 0), // warned
  ];
}
export const fine = () => [select(a < b, a, b), flag && a < b, flag ? a < b : a > b, maybe == null || a === b];`;

describe.each(["symops tsc 5.9", "symops tsc 7"])("%s", (compiler) => {
  const create = (files) => {
    const all = { "package.json": { type: "module" }, "tsconfig.json": tsconfig(), ...files };
    return install(typescriptProject(all, { compiler }), "three", "@types/three");
  };

  test("types as the chain does, builds the same shader, and warns of a node in a condition", () => {
    const project = create({
      ...typedSources("three-tsl", "ts", "cts"),
      "src/shader.ts": SHADER,
      "src/conditions.ts": CONDITIONS,
      "shaders.mjs": programs["shaders.mjs"],
      "compare.js": COMPARE,
    });
    const { status, stdout, stderr } = project.tsc();
    expect({ status, stdout }).toEqual({ status: 0, stdout: "" });
    const marked = CONDITIONS.split("\n").flatMap((line, index) =>
      line.endsWith("// warned") ? index + 1 : [],
    );
    const warnings = stderr.trim().split("\n");
    expect(warnings.map((each) => Number(/conditions.ts:(\d+):/.exec(each)?.[1]))).toEqual(marked);
    expect(warnings[0]).toContain("'<' gives a node here, which is always true. Write If(…)");
    expect(project.node("compare.js")).toMatchObject(prints(""));
  });

  test("names the adapter if it is missing", () => {
    const main = 'import { uv } from "three/tsl";\nexport const both = [uv() * 2, uv().x < uv().y];';
    const { stdout, stderr } = create({ "src/main.ts": main }).tsc();
    for (const text of [stdout, stderr]) expect(text).toContain('Add: import "symops/three/tsl";');
  });
});

test("the oldest three", () => {
  const project = withOld("three", "three-180");
  const { status, output } = project.node("--import", "symops/register", "three-tsl.mjs");
  // Its own `bitNot()` always logs that.
  expect({ status, output: output.replace(/.*"bitNot\(\)" parameter length.*\n/g, "") }).toEqual(prints(""));
});

test("three 0.179 is refused", () => {
  const { stderr } = withOld("three", "three-179").node("-e", 'import("symops/three/tsl")');
  expect(stderr).toContain("symops/three/tsl needs three 0.180 or later. This one is 0.179.");
});

test("three's own nodes build the same shaders when symops compiles them too", () => {
  const build = readFolder("node_modules/three/build");
  const copied = ["core", "tsl", "webgpu"].map((name) => [
    `three/three.${name}.js`,
    build[`three.${name}.js`],
  ]);
  const main = `import { mx_noise_vec3, normalWorld, positionWorld, uv, vec4 } from "three/tsl";
    import { shadersOf } from "./shaders.mjs";
    console.log(...shadersOf(() => vec4(mx_noise_vec3(positionWorld).mul(normalWorld), uv().x)));`;
  const project = createProject({
    ...Object.fromEntries(copied),
    "three/package.json": { type: "module", exports: { "./*": "./three.*.js" } },
    "shaders.mjs": programs["shaders.mjs"],
    "main.mjs": main,
  });
  const expected = project.run("main.mjs");
  fs.symlinkSync(project.path("three"), install(project).path("node_modules/three"));
  const hooks = ["--import", "symops/register", "--import", "symops/three/tsl"];
  expect(project.run(...hooks, "main.mjs")).toBe(expected);
});
