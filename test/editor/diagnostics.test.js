const { fixtures } = require("../support/fixtures");
const { tsconfig, typescriptProject, VEC } = require("../support/tsc");
const { startServer } = require("../support/tsserver");

const header = 'import { Vec } from "./vec";\nconst v = new Vec(1);\n';

describe.each(["tspc 5.9", "tspc 6"])("tsserver beside %s", (compiler) => {
  let server;
  const start = (files) => {
    const project = typescriptProject({ "src/vec.ts": VEC, "src/main.ts": "", ...files }, { compiler });
    server = startServer(project);
    return project;
  };
  afterEach(() => server.stop());

  test("the type fixtures are clean, and without their comments have the errors of tspc", async () => {
    const { files } = fixtures("types");
    const project = start({ ...files, "tsconfig.json": tsconfig({ types: ["node"] }) });
    const names = Object.keys(files).sort();
    for (const name of names) {
      await server.edit(name, files[name]);
      expect(await server.errors(name)).toBe("");
    }
    let errors = "";
    for (const name of names) {
      const text = files[name].replaceAll("@ts-expect-error", "");
      project.write({ [name]: text });
      await server.edit(name, text);
      errors += await server.errors(name);
    }
    expect(errors.match(/TS2365/g).length).toBeGreaterThan(10);
    expect(errors).toBe(project.tsc("--noEmit").stdout);
    expect(server.failures()).toEqual([]);
  });

  test("as the user types", async () => {
    start({});
    const line = "export const w: Vec = 2 * (v + v) + v, n: number = (w + w).x++ * 2;";
    const seen = new Set();
    for (let length = 0; length <= line.length; length++) {
      await server.edit("src/main.ts", header + line.slice(0, length));
      const errors = await server.errors("src/main.ts");
      expect(errors).not.toMatch(/__symops|_[lr]\b|Helper|Miss/);
      seen.add(errors.replace(/^.*?: error /gm, ""));
    }
    expect(await server.errors("src/main.ts")).toBe(
      "src/main.ts(3,60): error TS2540: Cannot assign to 'x' because it is a read-only property.\n",
    );
    expect(seen).toContain("TS2322: Type 'number' is not assignable to type 'Vec'.\n");
    expect(server.failures()).toEqual([]);
  });

  test("an edit in one file changes the types in the files that use it", async () => {
    start({
      "src/amount.ts": "",
      "src/middle.ts":
        'import { amount } from "./amount";\nconst a = 2 * amount, b = a + a, c = 3 * b, d = c + b;\nexport const total = d + amount;',
    });
    await server.edit(
      "src/main.ts",
      'import { total } from "./middle";\nexport const /*sum*/sum = total + total;',
    );
    for (const [value, type] of [
      ["2", "number"],
      ["new Vec(2)", "Vec"],
      ["Number(3)", "number"],
      ["2 * new Vec(2)", "Vec"],
    ]) {
      await server.edit("src/amount.ts", `import { Vec } from "./vec";\nexport const amount = ${value};`);
      expect((await server.at("sum", "quickinfo")).displayString).toBe(`const sum: ${type}`);
      expect(await server.errors("src/main.ts")).toBe("");
    }
  });

  test("an internal failure is logged, and stock answers follow", async () => {
    const project = start({});
    server.stop();
    const broken = `require(${JSON.stringify(project.resolve("symops/package.json").replace("package.json", "dist/type-view/src/plan/settle.js"))}).settle = () => { throw new Error("planted"); };`;
    project.write({ "plant.cjs": broken });
    server = startServer({
      ...project,
      start: (...args) => project.start("--require", project.path("plant.cjs"), ...args),
    });
    await server.edit("src/main.ts", `${header}export const /*sum*/sum = v + v;`);
    expect(await server.errors("src/main.ts")).toContain("src/main.ts(3,20): error TS2365");
    expect((await server.at("sum", "quickinfo")).displayString).toBe("const sum: any");
    expect(server.failures()[0]).toContain("planted");
  });

  test("options are read from the entry, and a bad one is reported", async () => {
    const project = start({ "tsconfig.json": tsconfig({}, { scope: "directive" }) });
    await server.edit(
      "src/main.ts",
      `${header}v + v;\nexport function on() { "use operators"; return v + v; }`,
    );
    expect(await server.errors("src/main.ts")).toMatch(/^src\/main.ts\(3,1\): error TS2365: .*\n$/);
    server.stop();
    server = startServer(project.write({ "tsconfig.json": tsconfig({}, { scopes: "all" }) }));
    await server.edit("src/main.ts", "");
    const [{ message }] = await server.request("compilerOptionsDiagnostics-full", {
      projectFileName: project.path("tsconfig.json"),
    });
    expect(message).toContain('symops: unknown option "scopes". Valid options: "scope", "unmatched".');
  });
});

describe("tsserver", () => {
  let server;
  afterEach(() => server.stop());
  const start = (files) => {
    const project = typescriptProject({ "src/vec.ts": VEC, "src/main.ts": "", ...files });
    server = startServer(project);
    return project;
  };

  test("a tsconfig that is loaded again replaces the options", async () => {
    const project = start({ "tsconfig.json": tsconfig({}, { scopes: "all" }) });
    await server.edit("src/main.ts", `${header}v + v;`);
    const after = async (config) => {
      project.write({ "tsconfig.json": config });
      await server.request("reloadProjects");
      const problems = await server.request("compilerOptionsDiagnostics-full", {
        projectFileName: project.path("tsconfig.json"),
      });
      return [problems.length, (await server.errors("src/main.ts")).includes("TS2365")];
    };
    expect(await after(tsconfig({}, { scopes: "all" }))).toEqual([1, true]);
    expect(await after(tsconfig())).toEqual([0, false]);
    expect(await after(tsconfig({}, { scope: "directive" }))).toEqual([0, true]);
    expect(await after(tsconfig())).toEqual([0, false]);
    expect(await after(tsconfig({ plugins: [] }))).toEqual([0, true]);
  });

  test("a referenced project's sources keep its own options", async () => {
    start({
      "tsconfig.json": { ...tsconfig({}, { scope: "directive" }), references: [{ path: "lib" }] },
      "lib/tsconfig.json": tsconfig({ composite: true }),
      "lib/src/vec.ts": `${VEC}export const twice = 2 * new Vec(1);`,
    });
    await server.edit(
      "src/main.ts",
      '"use operators";\nimport { twice } from "../lib/src/vec";\nexport const /*sum*/sum = twice + twice;',
    );
    expect((await server.at("sum", "quickinfo")).displayString).toBe("const sum: Vec");
  });

  test("a misplaced directive is a warning", async () => {
    const project = start({});
    await server.edit("src/main.ts", 'export {};\n"use operators";');
    expect(
      await server.request("semanticDiagnosticsSync", { file: project.path("src/main.ts") }),
    ).toMatchObject([
      { category: "warning", start: { line: 2, offset: 1 }, text: expect.stringContaining("no effect here") },
    ]);
  });
});
