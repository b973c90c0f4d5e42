const fs = require("node:fs");
const path = require("node:path");
const { root } = require("../../../support/project");
const { tsconfig, typescriptProject, VEC } = require("../../../support/tsc");

const SUM = 'import { Vec } from "./vec";\nexport const sum = (a: Vec, b: Vec) => a + 2 * b;\n';
const MISTAKE = 'import { Vec } from "./vec";\nexport const sum = (a: Vec, b: Vec) => a + b + 1;\n';
const REPORT = "Operator '+' cannot be applied to types 'Vec' and 'number'.";
const create = (files, options) =>
  typescriptProject({
    "tsconfig.json": tsconfig({ module: "commonjs", ...options }),
    "src/vec.ts": VEC,
    "src/sum.ts": SUM,
    ...files,
  });

describe("ts-jest", () => {
  const jestProject = (settings, options) =>
    create(
      {
        "jest.config.js": `module.exports = { cacheDirectory: "cache", transform: { "\\\\.ts$": ["ts-jest", ${settings}] } };`,
        "src/sum.test.ts": `import { sum } from "./sum";
import { Vec } from "./vec";
declare const test: any, expect: any;
test("sum", () => expect((sum(new Vec(1), new Vec(2)) + new Vec(3)).x).toBe(8));`,
      },
      options,
    );
  const runJest = (project) => project.node(project.bin("jest"), "--runInBand");

  test("checks and runs through ts-patch's compiler", () => {
    const project = jestProject('{ compiler: "ts-patch/compiler" }');
    expect(runJest(project)).toMatchObject({ status: 0, stderr: expect.stringContaining("1 passed") });
    expect(runJest(project.write({ "src/sum.ts": MISTAKE }))).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(REPORT),
    });
  });

  test.each([
    [{}, "throw"],
    [{ module: "nodenext", isolatedModules: true }, "native"],
  ])("the documented set-up, with %j, takes the tsconfig's options", (options, unmatched) => {
    const docs = fs.readFileSync(path.join(root, "docs/stacks.md"), "utf8");
    const project = jestProject("{}").write({
      "jest.config.js": /```js\n(\/\/ jest.config.js[^]*?)```/.exec(docs)[1],
      "tsconfig.json": tsconfig({ module: "commonjs", ...options }, { unmatched }),
      "src/unmatched.test.ts": `declare const test: any, expect: any;
const run = (a: any) => { try { a * 2; return "native"; } catch { return "throw"; } };
test("unmatched", () => expect(run({})).toBe("${unmatched}"));\nexport {};`,
    });
    expect(runJest(project)).toMatchObject({ status: 0, stderr: expect.stringContaining("2 passed") });
  });

  test.each([
    ["symops/transpile", '{ astTransformers: { before: [require.resolve("symops/transpile")] } }'],
    ["ts-patch's compiler", '{ compiler: "ts-patch/compiler" }'],
  ])("runs in isolated mode with %s", (_, settings) => {
    expect(runJest(jestProject(settings, { isolatedModules: true }))).toMatchObject({
      status: 0,
      stderr: expect.stringContaining("1 passed"),
    });
  });
});

describe("ts-loader", () => {
  const bundle = (options, files) => {
    const project = create({
      "src/main.ts":
        'import { sum } from "./sum";\nimport { Vec } from "./vec";\nif ((sum(new Vec(1), new Vec(2)) + new Vec(3)).x !== 8) throw 1;',
      "build.cjs": `require("webpack")({
        mode: "production", entry: "./src/main.ts", resolve: { extensions: [".ts", ".js"] },
        module: { rules: [{ test: /\\.ts$/, loader: "ts-loader", options: ${options} }] },
      }, (error, stats) => console.log(error ?? stats.toString("errors-only")));`,
      ...files,
    });
    return { project, errors: project.run("build.cjs").trim() };
  };

  test.each([
    '{ compiler: "ts-patch/compiler", logLevel: "error" }',
    '{ transpileOnly: true, getCustomTransformers: () => ({ before: [require("symops/transpile").transformer()] }) }',
  ])("bundles with %s", (options) => {
    const { project, errors } = bundle(options);
    expect(errors).toBe("");
    expect(project.node("dist/main.js")).toMatchObject({ status: 0, output: "" });
  });

  test("reports an undefined pairing", () => {
    expect(
      bundle('{ compiler: "ts-patch/compiler", logLevel: "error" }', { "src/sum.ts": MISTAKE }).errors,
    ).toMatch(/sum.ts\(2,40\)[^]*TS2365: Operator '\+'/);
  });
});

test("symops/transpile refuses TypeScript 7", () => {
  const project = typescriptProject({}, { compiler: "symops tsc 7" });
  expect(project.node("-e", 'require("symops/transpile").transformer()').stderr).toContain(
    "takes no transformers",
  );
});

test("tsc after ts-patch install", () => {
  const project = create({});
  fs.cpSync(
    fs.realpathSync(path.join(project.modules, "typescript")),
    project.path("node_modules/typescript"),
    { recursive: true },
  );
  project.run(
    project.bin("ts-patch"),
    "install",
    "--silent",
    "--dir",
    project.path("node_modules/typescript"),
  );
  project.run("node_modules/typescript/bin/tsc");
  expect(
    project.run(
      "-p",
      'const { Vec } = require("./out/vec"); require("./out/sum").sum(new Vec(1), new Vec(2)).x',
    ),
  ).toBe("5\n");
});

test("a compiler host that is an instance of a class", () => {
  const script = `const ts = require("ts-patch/compiler");
const { options, fileNames } = ts.getParsedCommandLineOfConfigFile("tsconfig.json", {}, ts.sys);
class Host {
  #stock = ts.createCompilerHost(options);
  static {
    for (const [name, member] of Object.entries(new Host().#stock)) {
      if (typeof member === "function") Host.prototype[name] = function (...rest) { return this.#stock[name](...rest); };
    }
  }
}
const program = ts.createProgram(fileNames, options, new Host());
console.log(ts.getPreEmitDiagnostics(program).map(({ messageText }) => messageText.messageText).join());`;
  expect(create({ "src/sum.ts": MISTAKE, "build.cjs": script }).run("build.cjs")).toBe(`${REPORT}\n`);
});
