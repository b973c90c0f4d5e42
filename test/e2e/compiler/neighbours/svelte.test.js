const { create } = require("./support");

const APP = `<script>
  import { writable } from "svelte/store";
  class Count {
    constructor(n) { this.n = n; }
    [Symbol.equals](other) { return this.n === other.n; }
    [Symbol.increment]() { return new Count(this.n + 1); }
    [Symbol.decrement]() { return new Count(this.n - 1); }
  }
  let { given = new Count(5) } = $props();
  let p = $state(new Count(1)), q = $state(new Count(2)), plain = $state("1");
  const store = writable(new Count(8));
  function step() {
    return [p == q, (p++).n, p == q, p != q, p == null, (--q).n, plain++, plain, (given++).n, given.n, (--$store).n, ($store++).n, $store.n];
  }
  console.log(step().join());
</script>`;

// The component has no markup, so this much of a browser lets Svelte start.
const BROWSER = `class Node { get firstChild() {} get nextSibling() {} }
Object.assign(globalThis, { window: {}, document: {}, navigator: {}, Node, Element: class {}, Text: class {} });`;

const BUILD = `import { svelte } from "@sveltejs/vite-plugin-svelte";
import symops from "symops/vite";
import { build } from "vite";
const dev = process.argv[2] === "development";
process.env.NODE_ENV = process.argv[2];
await build({
  configFile: false, logLevel: "error", mode: process.argv[2], plugins: [svelte({ compilerOptions: { dev } }), symops()],
  build: { outDir: "out", minify: false, rollupOptions: { input: "main.js", output: { entryFileNames: "main.mjs" } } },
});`;

test.each(["development", "production"])("Svelte's own operators are overloaded in %s", (mode) => {
  const main =
    'import * as $ from "svelte/internal/client";\nimport App from "./App.svelte";\n$.effect_root(() => void App(null, {}));';
  const project = create({ "App.svelte": APP, "main.js": main, "build.mjs": BUILD, "browser.cjs": BROWSER });
  project.run("build.mjs", mode);
  expect(project.read("out/main.mjs").includes("check_target")).toBe(mode === "development");
  expect(project.run("--require", "./browser.cjs", "out/main.mjs")).toBe(
    "false,1,true,false,false,1,1,2,5,6,7,7,8\n",
  );
});
