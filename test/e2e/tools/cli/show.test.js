const { createProject } = require("../../../support/project");
const { tsconfig, typescriptProject, VEC } = require("../../../support/tsc");

const MAIN = 'import { Vec } from "./vec";\nexport const sum = (a: Vec, n: number) => [a + a, n + n];\n';
const show = (project, ...args) => project.node(project.bin("symops"), "show", ...args);

describe.each(["symops tsc 5.9", "symops tsc 6", "symops tsc 7"])("beside %s", (compiler) => {
  const create = (files) =>
    typescriptProject({ "src/vec.ts": VEC, "src/main.ts": MAIN, ...files }, { compiler });

  test("the output is what the compiler writes, and nothing is written", () => {
    const project = create();
    const shown = show(project, "src/main.ts");
    expect(project.exists("out")).toBe(false);
    expect(shown).toMatchObject({ status: 0, output: project.build().read("out/main.js") });
  });

  test("--view, through a solution whose project emits nothing", () => {
    const project = create({
      "tsconfig.json": { files: [], references: [{ path: "./app.json" }] },
      "app.json": tsconfig({ noEmit: true }),
    });
    expect(show(project, "--view", "src/main.ts").output).toBe(
      MAIN.replace("a + a", "a [__symops.$add]( a)"),
    );
    expect(show(project, "src/main.ts").output).toContain("n + n");
  });

  test("a syntax error names its place", () => {
    expect(show(create({ "src/main.ts": "let a = 1 +;" }), "src/main.ts")).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^symops: .*src\/main.ts:1:12: Expression expected.\n$/),
    });
  });
});

test("a file with no tsconfig takes the options of Babel's configuration, or else of the config", () => {
  const project = createProject({
    "main.mjs": "console.log(process.argv.slice(9) * 2);",
    "symops.config.json": { unmatched: "native" },
  });
  expect(project.write({ "shown.mjs": show(project, "main.mjs").stdout }).run("shown.mjs")).toBe("0\n");
  project.write({ "babel.config.json": { plugins: [["symops/babel", { scope: "directive" }]] } });
  expect(show(project, "main.mjs").output).toBe(`${project.read("main.mjs")}\n`);
});

test.each([
  [[], "Usage: symops show"],
  [["--wiew", "a.js"], "Unknown option '--wiew'"],
  [["missing.js"], "cannot find the file"],
  [["package.json"], "is not a JavaScript or TypeScript source file"],
  [["--view", "a.js"], "no tsconfig covers"],
  [["a.js"], "a.js:1:4: Unexpected token"],
])("show %j is refused in one line", (args, message) => {
  const { status, stderr } = show(createProject({ "a.js": "a +;" }), ...args);
  expect([status, stderr.trim().split("\n")]).toEqual([1, [expect.stringContaining(message)]]);
});
