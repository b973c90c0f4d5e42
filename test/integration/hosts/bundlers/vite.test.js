const fs = require("node:fs");
const { fixtures } = require("../../../support/fixtures");
const { createProject } = require("../../../support/project");
const { prints, PROBE } = require("../../../support/bundlers/index");

const CONFIG = `import symops from "symops/vite";\nexport default { plugins: [symops()] };`;

test("Vitest runs the fixtures, mocks and mapped failures", () => {
  const sets = [fixtures("run"), fixtures("typescript")];
  const programs = sets.flatMap((set) => set.programs).filter((name) => !/\.c[jt]s$/.test(name));
  const project = createProject({
    ...Object.assign({}, ...sets.map((set) => set.files)),
    "vitest.config.mjs": CONFIG,
    "mocked.js": "export default 0;",
    "all.test.ts": `
      import { expect, test, vi } from "vitest";
      import mocked from "./mocked.js";
      vi.mock("./mocked.js", () => ({ default: ${PROBE} }));
      const hoisted = vi.hoisted(() => ${PROBE});
      test("mock", () => expect([mocked, hoisted]).toEqual(["overloaded", "overloaded"]));
      test("throws", () => [{}][0]
        * 2);
      ${programs.map((name) => `test("${name}", () => import("./src/${name}"));`).join("\n")}`,
  });
  project.node(project.bin("vitest"), "run", "--reporter=json", "--outputFile=report.json");
  const results = JSON.parse(project.read("report.json")).testResults[0].assertionResults;
  expect(results).toHaveLength(programs.length + 2);
  expect(results.filter(({ status }) => status !== "passed")).toMatchObject([
    { title: "throws", failureMessages: [expect.stringMatching(/OperatorError[^]*all\.test\.ts:8:/)] },
  ]);
});

test("a build rewrites workers, inline scripts and components, and leaves raw imports and virtual modules", () => {
  const project = createProject({
    "index.html": `<script type="module">import "./main.js";\nconsole.log("inline", ${PROBE});</script>`,
    "main.js": `
      import component from "./App.vue";
      import raw from "./worker.js?raw";
      import virtual from "virtual:probe.js";
      console.log(component, raw.includes("symops"), virtual);
      globalThis.start = () => new Worker(new URL("./worker.js", import.meta.url), { type: "module" });`,
    "App.vue": `<template>a + b</template>\n<script>export default ${PROBE};</script>`,
    "worker.js": `console.log("worker", ${PROBE});`,
    "vite.config.mjs": `
      import symops from "symops/vite";
      const components = {
        name: "components",
        resolveId: (id) => (id.startsWith("virtual:") ? "\\0" + id : null),
        load: (id) => (id === "\\0virtual:probe.js" ? ${JSON.stringify(`export default ${PROBE};`)} : null),
        transform: (code, id) => (id.endsWith(".vue") ? /<script>(.*)<.script>/.exec(code)[1] : null),
      };
      const output = { entryFileNames: "[name].mjs" };
      export default {
        plugins: [symops(), components],
        build: { modulePreload: false, rollupOptions: { output } },
        worker: { rollupOptions: { output } },
      };`,
  });
  project.run(project.bin("vite"), "build");
  expect(project.node("dist/index.mjs")).toMatchObject(
    prints("overloaded false native\ninline overloaded\n"),
  );
  expect(project.node("dist/worker.mjs")).toMatchObject(prints("worker overloaded\n"));
});

test("the dev server leaves a linked symops and its own cache alone, and leaves no `require` of ours", () => {
  const project = createProject({
    "umd.js": `globalThis.value = ${PROBE};\nif (typeof module === "object") module.exports = value;`,
    "cache/deps/library.js": `export default ${PROBE};`,
    "serve.mjs": `
      import symops from "symops/vite";
      import { createServer } from "vite";
      const server = await createServer({
        cacheDir: "cache/deps",
        logLevel: "error",
        plugins: [symops()],
        server: { middlewareMode: true, ws: false },
      });
      for (const file of ["umd.js", "cache/deps/library.js", "linked/dist/runtime/operators/table.js", "linked/dist/compiler/analyse/prove.js"]) {
        const { code } = await server.transformRequest("/" + file);
        console.log(code.includes("_$add"), code.includes('require("symops/internal")'));
      }
      await server.close();`,
  });
  fs.cpSync(`${project.modules}/symops`, project.path("linked"), { recursive: true });
  fs.mkdirSync(project.path("node_modules"));
  fs.symlinkSync(project.path("linked"), project.path("node_modules/symops"));
  expect(project.node("serve.mjs")).toMatchObject(prints(`true false\n${"false false\n".repeat(3)}`));
});

test("the dev server sends a classic worker that runs as a plain script", () => {
  const project = createProject({
    "worker.js": `postMessage(${PROBE}, typeof Symbol.add, typeof require);`,
    "serve.mjs": `
      import { runInNewContext } from "node:vm";
      import symops from "symops/vite";
      import { createServer } from "vite";
      const server = await createServer({ logLevel: "error", plugins: [symops()], server: { middlewareMode: true, ws: false } });
      const { code } = await server.transformRequest("/worker.js?worker_file&type=classic");
      runInNewContext(code, { importScripts() {}, postMessage: console.log });
      await server.close();`,
  });
  expect(project.node("serve.mjs")).toMatchObject(prints("overloaded symbol undefined\n"));
});
