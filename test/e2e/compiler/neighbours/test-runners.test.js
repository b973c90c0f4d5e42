// Coverage and mocks are the same with symops as without.
const { createProject } = require("../../../support/project");
const { create } = require("./support");

const SHAPES = `const UNIT = { size: 1 };
export const area = (shape) => shape.w * shape.h + shape.extra;
export function total(shapes, limit) {
  let sum = 0;
  for (let index = 0; index < shapes.length; index++) {
    sum += area(shapes[index]) * UNIT.size;
    shapes[index].seen++;
  }
  return sum > limit ? limit : sum;
}
export class Counter {
  counts = { a: 0 };
  next(key) { return this.counts[key.name]++; }
}
export class Money {
  [Symbol.for("minus")]() { return this; }
}
export const label = (name) => "is " + name;
export function unused(a, b) {
  return a < b ? a - b : b;
}
`;
const TEST = `import { Counter, total } from "./shapes";
test("shapes", () => {
  const shapes = [{ w: 2, h: 3, extra: 1, seen: 0 }];
  expect([total(shapes, 5), total(shapes, 9), new Counter().next({ name: "a" })]).toEqual([5, 7, 0]);
});`;
const PROBE = 'test("is compiled", () => expect(Object({ [Symbol.for("+")]: () => 1 }) + 1).toBe(1));';
const totalsOf = (project) => JSON.parse(project.read("coverage/coverage-summary.json")).total;
const files = (withSymops) => ({ "shapes.js": SHAPES, "shapes.test.js": TEST + (withSymops ? PROBE : "") });

function expectSameCoverage(measure) {
  const [without, withSymops] = [false, true].map(measure);
  expect(without.branches.total).toBeGreaterThan(0);
  expect(withSymops).toEqual(without);
}

test.each([
  ["v8", ""],
  ["v8", '"use client";'],
  ["istanbul", ""],
])("Vitest's coverage by %s %s", (provider, directive) => {
  expectSameCoverage((withSymops) => {
    const config = `import symops from "symops/vite";
export default { plugins: [${withSymops ? "symops()" : ""}], test: { globals: true, coverage: { provider: "${provider}", reporter: ["json-summary"] } } };`;
    const project = create({
      ...files(withSymops),
      "shapes.js": `${directive}\n${SHAPES}`.trim(),
      "vitest.config.mjs": config,
    });
    project.run(project.bin("vitest"), "run", "--coverage");
    return totalsOf(project);
  });
});

const babelConfig = (withSymops) => ({
  plugins: withSymops ? ["symops/babel"] : [],
  presets: [["@babel/preset-env", { targets: { node: "current" } }]],
});

test.each(["v8", "babel"])("Jest's coverage by %s", (coverageProvider) => {
  expectSameCoverage((withSymops) => {
    const config = {
      cacheDirectory: "<rootDir>/cache",
      coverageProvider,
      coverageReporters: ["json-summary"],
    };
    const project = createProject({
      ...files(withSymops),
      "babel.config.json": babelConfig(withSymops),
      "jest.config.json": config,
    });
    project.run(project.bin("jest"), "--runInBand", "--coverage");
    return totalsOf(project);
  });
});

test.each([
  ["babel-jest", "js", { "\\.js$": "babel-jest" }],
  ["ts-jest", "ts", { "\\.ts$": ["ts-jest", { astTransformers: { before: ["./node_modules/transpile"] } }] }],
])("Jest's automock, with %s", (_, extension, transform) => {
  const project = createProject({
    "babel.config.json": babelConfig(true),
    "tsconfig.json": { compilerOptions: { isolatedModules: true, module: "commonjs" } },
    "jest.config.json": { automock: true, cacheDirectory: "<rootDir>/cache", transform },
    "node_modules/transpile/index.js": 'module.exports = require("symops/transpile");',
    [`rate.${extension}`]: "export const rate = () => 2;",
    [`turn.${extension}`]: "export const turn = Math.sqrt(4) * 2;",
    [`turn.test.${extension}`]: `import { rate } from "./rate";\nimport { turn } from "./turn";\njest.unmock("./turn");
test("turn", () => expect([turn + 1, rate()]).toEqual([5, undefined]));`,
  });
  expect(project.node(project.bin("jest"), "--runInBand")).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("1 passed"),
  });
});
