// The oldest version of each tool that docs/versions.md lists, through the real tool.
const { createBundled, HOSTS, prints, PROBE } = require("../../../support/bundlers/index");
const { babel } = require("../../../support/babel");
const { compiledName, fixtures } = require("../../../support/fixtures");
const { install } = require("../../../support/libraries");
const { createProject, readFolder } = require("../../../support/project");
const { OLDEST, useAlias } = require("./support");

const run = fixtures("run");
const CONFIG = `import symops from "symops/vite";\nexport default { plugins: [symops()] };`;

test("Babel runs the fixtures", () => {
  const main = run.programs.map((name) => `await import("./out/${compiledName(name)}");`).join("\n");
  const project = createProject({ ...run.files, "main.mjs": main }, OLDEST);
  expect(babel(project, { plugins: ["symops/babel"] }).node("main.mjs")).toMatchObject(prints(""));
});

test("Babel's bindings list each use once", () => {
  const project = createProject(
    {
      "input.js": `function f(a, b) { let n; ${"n = g(a);".repeat(150)} return a + b; }`,
      "count.cjs": `
        const Function = ({ node, scope }) => {
          if (node.id.name === "f") console.log(scope.bindings.n.constantViolations.length, count(scope.bindings.a.referencePaths));
        };
        const count = (uses) => uses.filter(({ parent }) => parent.callee?.name === "g").length;
        require("@babel/core").transformFileSync("input.js", { plugins: ["symops/babel", { visitor: { Function } }] });`,
    },
    OLDEST,
  );
  expect(project.node("count.cjs")).toMatchObject(prints("150 150\n"));
});

test("TypeScript checks and runs the typed fixtures", () => {
  const { files, programs } = fixtures("types");
  const compilerOptions = {
    strict: true,
    target: "es2022",
    module: "nodenext",
    rootDir: "src",
    outDir: "out",
    skipLibCheck: true,
  };
  const main = programs.map((name) => `await import("./out/${compiledName(name)}");`).join("\n");
  const project = createProject({ ...files, "tsconfig.json": { compilerOptions }, "main.mjs": main }, OLDEST);
  expect(project.node(project.bin("symops"), "tsc")).toMatchObject(prints(""));
  expect(project.node("main.mjs")).toMatchObject(prints(""));
});

test.each(["numbers", "three", "three-in-place"])("the adapters for %s", (name) => {
  const project = createProject(readFolder("test/integration/adapters/programs"), OLDEST);
  install(project, ["bignumber.js", "old-libraries", "bignumber-8"]);
  expect(project.node("--import", "symops/register", `${name}.mjs`)).toMatchObject(prints(""));
});

test.each(HOSTS)("%s bundles, with a source map", (host) => {
  const files = {
    "src/main.js": `import typed from "./typed.ts";\nconsole.log(${PROBE}, typed);\n[{}][0]\n\n  * 2;`,
    "src/typed.ts": `export default ${PROBE} as string;`,
  };
  const project = createBundled(host, files, OLDEST);
  expect(project.build({ name: "plain", entries: ["main.js"] })).toMatchObject(prints(""));
  expect(project.execute("plain", "main.js", "--enable-source-maps")).toMatchObject({
    stdout: "overloaded overloaded\n",
    stderr: expect.stringMatching(/OperatorError[^]*src\/main\.js:5:3\b/),
  });
});

test("Vitest runs tests and mocks", () => {
  const files = {
    "vitest.config.mjs": CONFIG,
    "mocked.js": "export default 0;",
    "all.test.ts": `
      import { expect, test, vi } from "vitest";
      import mocked from "./mocked.js";
      vi.mock("./mocked.js", () => ({ default: ${PROBE} }));
      const hoisted = vi.hoisted(() => ${PROBE});
      test("all", () => expect([${PROBE}, mocked, hoisted]).toEqual(Array(3).fill("overloaded")));`,
  };
  const project = createProject(files, OLDEST);
  expect(project.node(project.bin("vitest"), "run")).toMatchObject({
    status: 0,
    output: expect.stringContaining("1 passed"),
  });
});

test.each(["vite", "vite-6", "vite-7"])("%s rewrites inline scripts, components and workers", (vite) => {
  const files = {
    "index.html": `<script type="module">import "./main.js";\nconsole.log("inline", ${PROBE});</script>`,
    "main.js": `
      import component from "./App.vue";
      console.log(component, ${PROBE});
      globalThis.start = () => new Worker(new URL("./worker.js", import.meta.url), { type: "module" });`,
    "App.vue": `<template>a + b</template>\n<script>export default ${PROBE};</script>`,
    "worker.js": `console.log("worker", ${PROBE});`,
    "run.mjs": `
      import { readFileSync } from "node:fs";
      import symops from "symops/vite";
      import { build, createServer } from "${vite}";
      const transform = (code, id) => (id.endsWith(".vue") ? /<script>(.*)<.script>/.exec(code)[1] : null);
      const output = { entryFileNames: "[name].mjs" };
      const config = () => ({
        logLevel: "error",
        plugins: [symops(), { name: "components", transform }],
        build: { modulePreload: false, rollupOptions: { output } },
        worker: { rollupOptions: { output } },
        server: { middlewareMode: true, ws: false, hmr: { server: { on() {}, off() {} } }, preTransformRequests: false },
      });
      await build(config());
      const server = await createServer(config());
      const page = await server.transformIndexHtml("/index.html", readFileSync("index.html", "utf8"));
      for (const url of [/"([^"]*html-proxy[^"]*)"/.exec(page)[1], "/App.vue"]) {
        console.log(/^import .*symops/.test((await server.transformRequest(url)).code));
      }
      // Vite 6.0 does not close while it pre-bundles.
      process.exit();`,
  };
  // Vite 7 needs a later Node than the oldest.
  const project = createProject(files, { stack: "oldest" });
  expect(project.node("run.mjs")).toMatchObject(prints("true\ntrue\n"));
  expect(project.node("dist/index.mjs")).toMatchObject(prints("overloaded overloaded\ninline overloaded\n"));
  expect(project.node("dist/worker.mjs")).toMatchObject(prints("worker overloaded\n"));
});

test.each([
  ["vite", "vite-4", "Vite 4 or older is not supported. symops works with 5 and later."],
  ["rollup", "rollup-2", "Rollup 2.79.2 is not supported. symops works with 3 and later."],
  ["webpack", "webpack-5.60", "webpack 5.60.0 is not supported. symops works with 5.61 and later."],
  ["esbuild", "esbuild-0.16", "esbuild 0.16.17 is not supported. symops works with 0.17 and later."],
])("%s as %s is refused", (host, alias, message) => {
  const project = useAlias(createBundled(host, { "src/main.js": "" }, OLDEST), host, alias);
  expect(project.build({ name: "plain", entries: ["main.js"] })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(message),
  });
});

test.each(["vite-6", "vite-7"])("%s finds the dependencies of a file with `+=` on a constant", (vite) => {
  const files = {
    "index.html": '<script type="module" src="./main.js"></script>',
    "main.js": 'import Big from "big.js";\nconst total = globalThis.tally;\ntotal += new Big(1);',
    "run.mjs": `
      import symops from "symops/vite";
      import { createServer } from "${vite}";
      const server = await createServer({ logLevel: "error", plugins: [symops()], server: { middlewareMode: true, ws: false } });
      const { depsOptimizer } = server.environments.client;
      await depsOptimizer.init();
      await depsOptimizer.scanProcessing;
      console.log("big.js" in { ...depsOptimizer.metadata.discovered, ...depsOptimizer.metadata.optimized });
      process.exit();`,
  };
  expect(createProject(files, { stack: "oldest" }).node("run.mjs")).toMatchObject(prints("true\n"));
});
