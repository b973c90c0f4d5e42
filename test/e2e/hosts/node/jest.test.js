// symops/jest around @swc/jest, and around babel-jest.
const { PROBE } = require("../../../support/bundlers/index");
const { fixtures } = require("../../../support/fixtures");
const { createProject } = require("../../../support/project");

const SWC = ["@swc/jest", { jsc: { target: "es2022", parser: { syntax: "typescript" } } }];

function createJestProject(files, options = { transformer: SWC }, config = {}) {
  const project = createProject(files, { stack: "hosts" });
  const configure = (given) =>
    project.write({
      "jest.config.json": {
        cacheDirectory: "<rootDir>/cache",
        coverageReporters: ["json-summary"],
        transform: { "\\.[cm]?[jt]sx?$": ["symops/jest", given] },
        ...config,
      },
    });
  configure(options);
  const jest = (flags = [], nodeFlags = []) =>
    project.node(...nodeFlags, project.bin("jest"), "-i", ...flags);
  return { ...project, configure, jest };
}

const passes = (count) => ({ status: 0, stderr: expect.stringContaining(`${count} passed, ${count} total`) });

test("the shared fixtures, as ES modules", () => {
  const sets = [fixtures("run"), fixtures("typescript")];
  const programs = sets.flatMap((set) => set.programs);
  const tests = programs.map((name) => [
    `${name}.test.mjs`,
    `test("${name}", () => import("./src/${name}"));`,
  ]);
  const files = Object.assign(Object.fromEntries(tests), ...sets.map((set) => set.files));
  const config = { extensionsToTreatAsEsm: [".mts"], moduleFileExtensions: ["js", "mjs", "cjs", "mts"] };
  const project = createJestProject(files, undefined, config);
  expect(project.jest([], ["--experimental-vm-modules"])).toMatchObject(passes(programs.length));
});

const MONEY = {
  "money.ts": `
    export class Money {
      constructor(readonly cents: number) {}
      [Symbol.add](other: Money) { return new Money(this.cents + other.cents); }
    }
    export function total(items: Money[]) {
      let sum = new Money(0);
      for (let index = 0; index < items.length; index++) sum += items[index];
      return items.length > 0 ? sum : null;
    }`,
  "rate.ts": "export default 0;",
  "money.test.ts": `
    import { Money, total } from "./money";
    import rate from "./rate";
    jest.mock("./rate", () => ({ __esModule: true, default: { [Symbol.add]: (n: number) => n * 2 } + [4][0] }));
    test("a factory", () => expect(rate).toBe(8));
    test("operators", () => expect([total([new Money(1), new Money(2)]), total([])]).toEqual([new Money(3), null]));`,
};

test.each(["babel", "v8"])("mocks work, and coverage by %s counts the user's own code", (provider) => {
  const project = createJestProject(MONEY);
  expect(project.jest(["--coverage", "--coverageProvider", provider])).toMatchObject(passes(2));
  const summary = JSON.parse(project.read("coverage/coverage-summary.json"))[project.path("money.ts")];
  expect(summary).toMatchObject({ branches: { pct: 100 }, functions: { pct: 100 } });
});

test("a stack points at the operator, and a change of options empties the cache", () => {
  const project = createJestProject({
    "a.test.ts": 'const pair: any[] = [{}, 1];\ntest("a", () => void (pair[0]\n\n  * pair[1]));',
  });
  expect(project.jest().stderr).toMatch(/Object \* number[^]*a\.test\.ts:4:3/);
  project.configure({ transformer: SWC, unmatched: "native" });
  expect(project.jest()).toMatchObject(passes(1));
});

test("it wraps babel-jest too", () => {
  const files = { "a.test.js": `test("a", () => expect(${PROBE}).toBe("overloaded"));` };
  expect(createJestProject(files, { transformer: "babel-jest" }).jest()).toMatchObject(passes(1));
});

test.each([
  [{}, "needs the transformer that it wraps"],
  [{ transformer: "no-such-transformer" }, 'cannot find the transformer "no-such-transformer"'],
  [{ transformer: SWC, scope: "some" }, 'option "scope" cannot be "some"'],
])("%j is refused", (options, message) => {
  expect(createJestProject({ "a.test.js": "" }, options).jest().stderr).toContain(message);
});

describe("around a transformer of the user's own", () => {
  const spec = `import { expect, jest, test } from "@jest/globals";
test("a", () => expect(jest.fn(() => ${PROBE})()).toBe("overloaded"));`;
  const transpile = (module) =>
    `require("typescript").transpile(code, { module: "${module}", target: "es2022" })`;

  test.each([
    ["with no map", `exports.process = (code) => ({ code: ${transpile("commonjs")} });`],
    ["with an empty map", `exports.process = (code) => ({ code: ${transpile("commonjs")}, map: "" });`],
  ])("%s, and found from rootDir", (_name, transformer) => {
    const project = createJestProject(
      { "app/a.test.ts": spec, "app/own.cjs": transformer },
      { transformer: "<rootDir>/own.cjs" },
      { rootDir: "app" },
    );
    expect(project.jest()).toMatchObject(passes(1));
  });

  test("that is only asynchronous", () => {
    const own = `export default { async processAsync(code) { return { code }; }, async getCacheKeyAsync() { return ""; } };`;
    const project = createJestProject({ "a.test.mjs": spec, "own.mjs": own }, { transformer: "./own.mjs" });
    expect(project.jest([], ["--experimental-vm-modules"])).toMatchObject(passes(1));
  });
});

test("an imported jest, under @swc/jest", () => {
  const text = `import { jest } from "@jest/globals";\ntest("a", () => expect(jest.fn(() => ${PROBE})()).toBe("overloaded"));`;
  expect(createJestProject({ "a.test.ts": text }).jest()).toMatchObject(passes(1));
});
