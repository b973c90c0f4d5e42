// symops tsc on the command lines and projects where it could part from tsc.
const fs = require("node:fs");
const { ENTRY, tsconfig, typescriptProject, VEC } = require("../../../support/tsc");

const MAIN = 'import { Vec } from "./vec";\nexport const sum = new Vec(1) + 2 * new Vec(2);\n';
const create = (files, compiler = "symops tsc 7") =>
  typescriptProject({ "src/vec.ts": VEC, "src/main.ts": MAIN, ...files }, { compiler });
const sumIn = (project, folder = "out") => project.run("-p", `require("./${folder}/main").sum.x`).trim();

test.each(["-b --builders 2", "-b --force true --clean false .", "--build -v false -F --stopBuildOnErrors"])(
  "%s compiles the operators",
  (line) => {
    expect(sumIn(create().build(...line.split(" ")))).toBe("5");
  },
);

describe.each(["symops tsc 6", "symops tsc 7"])("%s", (compiler) => {
  test.each(["-b --outDir x", "-b --builders", "-b --clean --force", "--builders 2", "--noEmit -b"])(
    "refuses %s as tsc does",
    (line) => {
      const project = create({}, compiler);
      const { status, stdout } = project.node(project.bin("tsc"), ...line.split(" "));
      expect(status).not.toBe(0);
      expect(project.tsc(...line.split(" "))).toMatchObject({ status, stdout });
      expect([project.exists("out"), project.exists("x")]).toEqual([false, false]);
    },
  );

  test("a referenced project is read from its declarations", () => {
    const app = {
      ...tsconfig({ declaration: true }, { scope: "directive" }),
      references: [{ path: "../lib" }],
    };
    const project = create(
      {
        "lib/tsconfig.json": tsconfig({ composite: true, stripInternal: true }),
        "lib/src/vec.ts": `${VEC}export const twice = 2 * new Vec(1);\n/** @internal */\nexport const hidden = 1;`,
        "app/tsconfig.json": app,
        "app/src/main.ts":
          '"use operators";\nimport { twice } from "../../lib/src/vec";\nexport const sum = twice + twice;',
      },
      compiler,
    );
    expect(project.tsc("-p", "app", "--noEmit").stdout).toContain("TS6305");
    expect(project.build("-b", "app").read("app/out/main.d.ts")).toMatch(/sum: import\(.*\).Vec;/);
    project.write({ "app/src/more.ts": 'export { hidden } from "../../lib/src/vec";' });
    expect(project.tsc("-p", "app", "--noEmit").stdout).toContain("TS2305");
  });

  const base = (scope) => ({ compilerOptions: { plugins: [{ ...ENTRY, scope }] } });
  test.each([
    ["a .jsonc file", "./base.jsonc", { "base.jsonc": base("directive") }],
    [
      "a package's tsconfig field",
      "shared",
      {
        "node_modules/shared/package.json": { tsconfig: "strict.json" },
        "node_modules/shared/strict.json": base("directive"),
      },
    ],
    [
      "the last of several",
      ["./z.json", "./a.json"],
      { "z.json": base("all"), "a.json": { extends: "./m.json" }, "m.json": base("directive") },
    ],
  ])("our options are found in %s", (_, bases, files) => {
    const project = create(
      { ...files, "tsconfig.json": { ...tsconfig({ plugins: undefined }), extends: bases } },
      compiler,
    );
    expect(project.tsc("--noEmit").stdout).toContain("src/main.ts(2,37): error TS2363");
  });
});

test("TypeScript 7's watcher follows folders, when the output is beside the source", async () => {
  const config = {
    ...tsconfig({ outDir: undefined, rootDir: undefined }),
    include: ["src", "../extra/**/*.ts"],
  };
  const project = create({
    "app/tsconfig.json": config,
    "app/src/one/vec.ts": VEC,
    "app/src/one/main.ts": MAIN,
  });
  fs.mkdirSync(project.path("extra/empty"), { recursive: true });
  const watcher = project.watch("-p", "app");
  const afterWriting = async (file) => {
    project.write({ [file]: "export const n: string = 1;" });
    expect(await watcher.next()).toContain(`${file}(1,14): error TS2322`);
  };
  try {
    await watcher.next();
    fs.utimesSync(project.path("app/src"), new Date(), new Date());
    await new Promise((resolve) => setTimeout(resolve, 300));
    await afterWriting("app/src/a.ts");
    fs.renameSync(project.path("app/src/one"), project.path("app/src/two"));
    await watcher.next();
    await afterWriting("app/src/two/b.ts");
    await afterWriting("extra/empty/c.ts");
    expect(sumIn(project, "app/src/two")).toBe("5");
  } finally {
    watcher.stop();
  }
});
