const { fixtures } = require("../../../support/fixtures");
const { createProject } = require("../../../support/project");
const { prints, PROBE } = require("../../../support/bundlers/index");

const IMPORT = ["--import", "symops/register"];
const run = fixtures("run");
const THROWS = "const pair = [{}, 1];\npair[0]\n\n  * pair[1];";

describe.each(["current", "next"])("the loader on the %s stack", (stack) => {
  const start = (files, ...args) => createProject(files, { stack }).node(...IMPORT, ...args);

  test("runs the fixtures, with no warning", () => {
    const main = run.programs.map((program) => `await import("./src/${program}");`).join("\n");
    const result = start(
      { ...run.files, "main.mjs": `${main}\nconsole.log("done");` },
      "--pending-deprecation",
      "main.mjs",
    );
    expect(result).toMatchObject(prints("done\n"));
  });

  test.each(["--import", "--require"])("%s reaches every kind of file", (flag) => {
    const files = {
      "main.cjs": `
        const { Worker } = require("node:worker_threads");
        require("./neutral.js");
        require("./esm/neutral.js");
        require("./_virtual_list/umd.js");
        const seen = {
          main: ${PROBE}, neutral, neutralModule, umd,
          ...require("./required.mjs"),
          bare: require("./no-extension"),
          installed: require("installed"),
        };
        import("./imported.mjs").then(async (imported) => {
          const worker = await new Promise((done) => new Worker("./worker.mjs").on("message", done));
          console.log(JSON.stringify({ ...seen, ...imported, worker }));
        });`,
      "neutral.js": `with ({}) globalThis.neutral = ${PROBE};`,
      "_virtual_list/umd.js": `globalThis.umd = ${PROBE};\nif (module) return;\nthrow 1;`,
      "esm/package.json": { type: "module" },
      "esm/neutral.js": `globalThis.neutralModule = ${PROBE};`,
      "required.mjs": `
        import { readFileSync } from "node:fs";
        export { nested } from "./nested.mjs";
        export const required = ${PROBE};
        export const text = String(readFileSync(new URL("./nested.mjs", import.meta.url))).includes("symops");`,
      "nested.mjs": `import "./required.mjs";\nexport const nested = ${PROBE};`,
      "no-extension": `\uFEFFmodule.exports = ${PROBE};`,
      "node_modules/installed/index.js": `module.exports = ${PROBE};`,
      "imported.mjs": `export { named, hasCache, data } from "./named.cjs";\nexport const imported = await ${PROBE};`,
      "named.cjs": `exports.named = ${PROBE};\nexports.hasCache = !!require.cache;\nexports.data = require("./data.json").a;`,
      "data.json": { a: -1 },
      "worker.mjs": `import { parentPort } from "node:worker_threads";\nparentPort.postMessage(${PROBE});`,
    };
    const result = createProject(files, { stack }).node(flag, "symops/register", "main.cjs");
    expect(result).toMatchObject({ status: 0, stderr: "" });
    const rewritten = "main neutral neutralModule umd required nested bare named imported worker".split(" ");
    expect(JSON.parse(result.stdout)).toEqual({
      ...Object.fromEntries(rewritten.map((name) => [name, "overloaded"])),
      installed: "native",
      text: false,
      hasCache: true,
      data: -1,
    });
  });

  test.each(["app.mjs", "app.cjs"])("the stack of %s points at the operator", (file) => {
    const { stderr } = start({ [`a b/${file}`]: THROWS }, `a b/${file}`);
    expect(stderr).toMatch(new RegExp(`OperatorError: Object \\* number[^]*a( |%20)b/${file}:4:3\\b`));
  });

  test("a later start loads neither a parser nor the analysis, and repeats the warnings", () => {
    const main = `"use operator";
      import { createRequire } from "node:module";
      const loaded = Object.keys(createRequire(import.meta.url).cache);
      console.log(${PROBE}, loaded.some((file) => /oxc-parser|babel.core|analyse/.test(file)));`;
    const project = createProject({ "main.mjs": main }, { stack });
    const stderr = expect.stringMatching(/^symops: .*main\.mjs:1:1: warning: .*\n$/);
    expect(project.node(...IMPORT, "main.mjs")).toMatchObject({ stdout: "overloaded true\n", stderr });
    expect(project.node(...IMPORT, "main.mjs")).toMatchObject({ stdout: "overloaded false\n", stderr });
  });

  test("an ES module needs no extension, and JSON is left alone", () => {
    const files = {
      "package.json": { type: "module" },
      main: `import data from "./data.json" with { type: "json" };\nconsole.log(${PROBE}, data.a);`,
      "data.json": { a: -1 },
    };
    expect(start(files, "main").stdout).toBe("overloaded -1\n");
  });

  test("a file's own source map is followed", () => {
    const project = createProject({ "app.ts": `type A = 1;\ninterface B {}\n${THROWS}` }, { stack });
    require("esbuild").buildSync({
      entryPoints: [project.path("app.ts")],
      outdir: project.path("out"),
      sourcemap: true,
    });
    expect(project.node(...IMPORT, "out/app.js").stderr).toContain(`${project.path("app.ts")}:4:`);
  });

  test("options come from the nearest config", () => {
    const files = {
      "symops.config.json": { scope: "directive", unmatched: "native" },
      "src/package.json": { type: "module" },
      "src/app.js": `import on from "./on.cjs";\nconsole.log(${PROBE}, ...on);`,
      "src/on.cjs": `"use operators";\nmodule.exports = [${PROBE}, {} * 2];`,
    };
    expect(start(files, "src/app.js")).toMatchObject(prints("native overloaded NaN\n"));
  });

  test("options in package.json are refused, with the place to move them to", () => {
    const { status, stderr } = start(
      { "package.json": { symops: { scope: "all" } }, "app.mjs": "" + PROBE },
      "app.mjs",
    );
    expect(status).toBe(1);
    expect(stderr).toMatch(
      /package.json: symops: the "symops" field is not read. Move its options to .*symops.config.json/,
    );
  });

  test.each(["app.mjs", "app.cjs"])("a syntax error in %s names the place", (file) => {
    const { status, stderr } = start({ [file]: "let a;\na +* 2;" }, file);
    expect(status).toBe(1);
    expect(stderr).toContain(`${file}:2:4: Unexpected token`);
  });
});

test("Node strips the types of what the loader has rewritten", () => {
  const project = createProject(
    {
      "main.ts": `
        import type { Missing } from "./missing.ts";
        import common from "./common.cts";
        const id = <T,>(value: T): T => value as T;
        console.log(id<string>(${PROBE}), ...common);
        await import("./throws.mts");`,
      "common.cts": `const own: string = ${PROBE};\nmodule.exports = [own, require("./typeless.ts")];`,
      "typeless.ts": `const own: string = ${PROBE};\nmodule.exports = own;`,
      "throws.mts": `interface Pair {}\n${THROWS.replace("pair =", "pair: any[] =")}`,
    },
    { stack: "next" },
  );
  const { stdout, stderr } = project.node(...IMPORT, "main.ts");
  expect(stdout).toBe("overloaded overloaded overloaded\n");
  expect(stderr).toMatch(/OperatorError[^]*throws\.mts:5:3\b/);
});
