const { stripVTControlCharacters } = require("node:util");
const { version } = require("../../../../package.json");
const { createProject } = require("../../../support/project");
const { ENTRY, tsconfig, typescriptProject, VEC } = require("../../../support/tsc");

const MAIN = 'import { Vec } from "./vec";\nexport const sum = new Vec(1) + 2 * new Vec(2);\n';

describe("symops", () => {
  const symops = (files, ...args) => {
    const project = createProject(files, { stack: "bare" });
    return project.node(project.bin("symops"), ...args);
  };

  test("--version and --help need no compiler", () => {
    expect(symops({}, "--version")).toMatchObject({ status: 0, stdout: `${version}\n` });
    expect(symops({}, "--help")).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("symops tsc [options]"),
    });
  });

  test.each([
    [{}, "tcs", 'unknown command "tcs"'],
    [{}, "tsc", "npm install --save-dev typescript"],
    ...["5.8.3", "7.0.2", "8.0.0"].map((each) => [
      { "node_modules/typescript/package.json": { version: each } },
      "tsc",
      `TypeScript ${each} is not supported`,
    ]),
  ])("refuses clearly: %j %s", (files, command, message) => {
    const { status, stderr } = symops(files, command);
    expect([status, stderr.trim().split("\n").length]).toEqual([1, 1]);
    expect(stderr).toContain(message);
  });
});

describe.each(["symops tsc 5.9", "symops tsc 6", "symops tsc 7"])("%s", (compiler) => {
  const create = (files) =>
    typescriptProject({ "src/vec.ts": VEC, "src/main.ts": MAIN, ...files }, { compiler });
  const sumIn = (project, folder) => project.run("-p", `require("./${folder}/main").sum.x`).trim();

  test("-p, options on the command line, and files without a tsconfig", () => {
    const project = create({
      "tsconfig.json": "not read",
      "config/build.json": { ...tsconfig({ rootDir: "../src" }), include: ["../src"] },
    });
    project.build("-p", "config/build.json", "--outDir", "built", "--declaration", "--inlineSourceMap");
    expect([sumIn(project, "built"), project.read("built/main.d.ts")]).toEqual([
      "5",
      expect.stringContaining("sum: Vec"),
    ]);
    require("node:fs").rmSync(project.path("tsconfig.json"));
    project.build(
      "src/main.ts",
      "--outDir",
      "loose",
      "--target",
      "es2022",
      "--lib",
      "es2022",
      "--module",
      "commonjs",
      "--types",
      "node",
      "--skipLibCheck",
    );
    expect(sumIn(project, "loose")).toBe("5");
  });

  test("our options are found through extends", () => {
    const project = create({
      "node_modules/shared-config/tsconfig.json": {
        compilerOptions: { plugins: [{ ...ENTRY, scope: "directive" }] },
      },
      "tsconfig.json": { ...tsconfig({ plugins: undefined }), extends: "shared-config" },
    });
    expect(project.tsc("--noEmit").stdout).toContain("src/main.ts(2,37): error TS2363");
  });

  test.each([
    ["errors in two files", {}, []],
    ["errors in two files, pretty", {}, ["--pretty", "--noEmit"]],
    ["errors in one file, pretty", { "src/b.ts": "export {};" }, ["--pretty", "--noEmitOnError"]],
    ["an unknown flag", {}, ["--nonsense"]],
    ["a missing project", {}, ["-p", "nowhere"]],
    ["options in conflict", { "tsconfig.json": tsconfig({ sourceMap: true, inlineSourceMap: true }) }, []],
    ["errors in a build", {}, ["--build"]],
  ])("prints and exits as tsc does: %s", (_, files, args) => {
    const plain = {
      "src/a.ts": 'export const é = "😀", a: number = "", b: string = 1;',
      "src/b.ts": "export const c: string = 1 + 1;",
      ...files,
    };
    const [ours, stock] = [0, 1].map(() => typescriptProject(plain, { compiler }));
    const printed = ({ status, stdout }, { dir }) => [
      status,
      stripVTControlCharacters(stdout).replaceAll(dir, ""),
    ];
    const expected = printed(stock.node(stock.bin("tsc"), ...args), stock);
    expect(expected[0]).not.toBe(0);
    expect(printed(ours.tsc(...args), ours)).toEqual(expected);
  });

  test("refuses what it cannot honour, and writes nothing", () => {
    const project = create({});
    expect(project.tsc("--generateTrace", "trace")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("cannot honour --generateTrace"),
    });
    project.write({ "tsconfig.json": tsconfig({ plugins: [ENTRY, { transform: "other" }] }) });
    expect(project.tsc()).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('the transformer "other"'),
    });
    expect(project.exists("out")).toBe(false);
  });
});
