const fs = require("node:fs");
const { isLong } = require("../../../support/mode");
const { createProject } = require("../../../support/project");
const { typescriptProject } = require("../../../support/tsc");
const { chains, lines, nests, program } = require("./shapes");

// The time is capped by the project's runner.
const MEMORY = `--max-old-space-size=${isLong ? 4096 : 1536}`;

/** What the engine makes of a program. */
const expected = (source) => String(new Function("module", `${source}\nreturn module.exports;`)({}));

function compile(host, sources) {
  const files = Object.fromEntries(
    Object.values(sources).map((source, index) => [`case${index}.js`, source]),
  );
  const project = createProject({
    ...files,
    "hosts.js": fs.readFileSync(require.resolve("../differential/kit/hosts"), "utf8"),
    "compile.js": fs.readFileSync(require.resolve("./compile"), "utf8"),
  });
  const results = Object.values(JSON.parse(project.run(MEMORY, "compile.js", host, ...Object.keys(files))));
  return Object.fromEntries(Object.keys(sources).map((name, index) => [name, results[index]]));
}

const cases = (shapes, names, size) =>
  names.map((name) => [`${size} of ${name}`, program(shapes[name](size))]);
const FLAT = ["powers", "right-deep", "left parentheses", "parentheses", "negations", "conditionals"];
const LIMITED = Object.keys(nests).filter((name) => !FLAT.includes(name) && name !== "arrows");

describe.each(["babel", "transpile"])("through %s", (host) => {
  const within = Object.fromEntries([
    ...cases(
      chains,
      isLong ? Object.keys(chains).filter((name) => name !== "logical") : ["+", "<", "=="],
      1000,
    ),
    // TypeScript's own binder overflows on 1,000 terms of `||`.
    ...cases(chains, isLong ? ["logical"] : [], 400),
    // Babel's own limit is a little over 1,000.
    ...cases(chains, host === "transpile" && isLong ? ["+", "products"] : [], 10_000),
    ...cases(nests, ["powers", "negations"], 1000),
    ...cases(nests, isLong ? FLAT : ["right-deep", "left parentheses"], 300),
    ...cases(nests, LIMITED, 200),
    ...cases(nests, ["arrows"], 67),
  ]);
  const past = Object.fromEntries([
    ...cases(nests, ["arguments", "assignments", "keys"], 201),
    ...cases(nests, ["arrows"], 68),
  ]);
  let results;
  beforeAll(() => {
    results = compile(host, { ...within, ...past });
  });

  test.each(Object.keys(within))("%s compile and run", (name) => {
    expect(results[name]).toMatchObject({ value: expected(within[name]), isRewritten: true });
  });

  test.each(Object.keys(past))("%s are refused, with the place", (name) => {
    expect(results[name].error).toMatch(
      /case\d+\.js:2:\d+: operators are nested 20[12] levels deep here, and the limit is 200/,
    );
  });

  const [small, large] = isLong ? [5000, 50_000] : [100, 1000];
  test.each(isLong ? Object.keys(lines) : ["functions"])(
    `output is linear from ${small} to ${large} lines of %s`,
    (name) => {
      const { few, many } = compile(host, { few: lines[name](small), many: lines[name](large) });
      expect([few, many]).toMatchObject([{ isRewritten: true }, { isRewritten: true }]);
      // Numbered names grow by a digit.
      expect(many.length / few.length).toBeLessThan(10.5);
    },
  );
});

describe("code that the host's own parser cannot hold is refused, with its place", () => {
  const MESSAGE = /deep\.[jt]s:2:\d+: this code is nested too deeply to compile/;
  const brackets = `let a = 1;\na = ${"(".repeat(2000)}a + a${")".repeat(2000)};`;

  test.each([brackets, `let a = 1;\na = ${chains["+"](5000)};`])("by Babel (%#)", (source) => {
    const project = createProject({ "deep.js": source });
    const script = 'require("@babel/core").transformFileSync("deep.js", { plugins: ["symops/babel"] })';
    expect(project.node("-e", script).output).toMatch(MESSAGE);
  });

  test("by symops tsc", () => {
    const files = { "src/a.ts": "export {};", "src/deep.ts": brackets };
    const { status, output } = typescriptProject(files, { compiler: "symops tsc 5.9" }).tsc();
    expect([status, output]).toEqual([1, expect.stringMatching(MESSAGE)]);
  });
});

test("tspc compiles chains of numbers, of any, and in JavaScript", () => {
  const plugins = [{ name: "symops/editor", transform: "symops/typescript", transformProgram: true }];
  const size = isLong ? 10_000 : 1000;
  const sum = (parameter, terms) => `export const sum = (${parameter}) => ${chains["+"](terms)};`;
  const project = createProject({
    "tsconfig.json": {
      compilerOptions: {
        strict: true,
        allowJs: true,
        target: "es2022",
        lib: ["es2022"],
        module: "commonjs",
        types: [],
        skipLibCheck: true,
        outDir: "out",
        plugins,
      },
    },
    "number.ts": sum("a: number", size),
    "any.ts": sum("a: any", size),
    // TypeScript's own walk of a JavaScript function overflows before 10,000.
    "script.js": sum("a", 1000),
    "overloaded.ts": `class N { constructor(readonly n: number) {} [Symbol.add](b: N): N { return new N(this.n + b.n); } }
      const a = new N(1);
      export const sum = (): number => (${chains["+"](400)}).n;`,
  });
  project.run(MEMORY, project.bin("tspc"));
  const sums = `["number", "any", "script", "overloaded"].map((name) => require("./out/" + name).sum(1)).join()`;
  expect(project.run("-p", sums).trim()).toBe([size, size, 1000, 400].join());
  expect(project.read("out/number.js")).not.toContain("symops");
});
