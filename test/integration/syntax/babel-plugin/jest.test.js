const fs = require("node:fs");
const { PROBE } = require("../../../support/bundlers/index");
const { createProject } = require("../../../support/project");

const files = {
  "babel.config.json": {
    plugins: ["symops/babel"],
    presets: [["@babel/preset-env", { targets: { node: "current" } }]],
  },
  "jest.config.json": { cacheDirectory: "<rootDir>/cache", coverageReporters: ["json-summary"] },
  "price.js": "export default 0;",
  "rate.js": "module.exports = 0;",
  "Money.js": `
    export class Money {
      constructor(cents) { this.cents = cents; }
      [Symbol.add](other) { return new Money(this.cents + other.cents); }
    }
    export function total(items) {
      let sum = new Money(0);
      for (let index = 0; index < items.length; index++) sum += items[index];
      return items.length > 0 ? sum : null;
    }`,
  "module.test.js": `
    import { OperatorError } from "symops";
    import { Money, total } from "./Money";
    import price from "./price";
    jest.mock("./price", () => {
      const box = { value: { [Symbol.multiply]: (k) => 21 * k } };
      box.value *= [2][0];
      return { __esModule: true, default: box.value + [0][0] };
    });
    test("a factory", () => expect(price).toBe(42));
    test("operators", () => expect([total([new Money(1), new Money(2)]), total([])]).toEqual([new Money(3), null]));
    test("another realm's dates", () => expect(require("node:fs").statSync(".").mtime - 0).toBeGreaterThan(0));
    test("errors", () => expect(() => new Money(1) * 2).toThrow(OperatorError));`,
  "commonjs.test.js": `
    const rate = require("./rate");
    jest.mock("./rate", () => ({ [Symbol.add]: (n) => n * 2 }) + [4][0]);
    test("a factory", () => expect(rate).toBe(8));`,
};

test.each([[[]], [["--coverage"]]])(
  "babel-jest runs operators, in jest.mock factories too, with flags %j",
  (flags) => {
    const project = createProject(files);
    const { status, stderr } = project.node(project.bin("jest"), "--runInBand", ...flags);
    expect({ status, stderr }).toEqual({ status: 0, stderr: expect.stringContaining("5 passed, 5 total") });
    if (!flags.length) return;

    // Coverage counts the user's own code: one conditional, and three functions.
    const summary = JSON.parse(project.read("coverage/coverage-summary.json"))[project.path("Money.js")];
    expect(summary).toMatchObject({
      branches: { total: 2, pct: 100 },
      functions: { total: 3, pct: 100 },
      statements: { pct: 100 },
    });
  },
);

test("babel-jest's cache follows a config that is added, edited or removed", () => {
  const project = createProject({
    "babel.config.json": { plugins: ["symops/babel"] },
    "jest.config.json": { cacheDirectory: "<rootDir>/cache" },
    "src/main.test.js": `test("runs", () => void console.log(${PROBE}));`,
  });
  const runWith = (changes) =>
    /overloaded|native/.exec(project.write(changes).run(project.bin("jest"), "-i"))[0];
  expect(runWith({})).toBe("overloaded");
  expect(runWith({ "symops.config.json": { scope: "directive" } })).toBe("native");
  expect(runWith({ "src/symops.config.json": {} })).toBe("overloaded");
  expect(runWith({ "src/symops.config.json": { exclude: "*.test.js" } })).toBe("native");
  for (const config of ["symops.config.json", "src/symops.config.json"]) fs.rmSync(project.path(config));
  expect(runWith({})).toBe("overloaded");
});
