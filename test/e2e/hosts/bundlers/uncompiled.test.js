// The option `uncompiled`, in bundles and under test runners.
const { once } = require("node:events");
const { FAIR, filesFor, SUMS } = require("../../../integration/runtime/uncompiled/programs");
const { createBundled, FURTHER_HOSTS, HOSTS } = require("../../../support/bundlers");
const { launchChromium } = require("../../../support/chromium");
const { createProject } = require("../../../support/project");

const lines = (text) => text.trim().split("\n");

describe.each([...HOSTS, ...FURTHER_HOSTS])("%s", (host) => {
  const files = filesFor("throw");
  const project = createBundled(host, {
    ...files,
    "missed.js": files["missed.cjs"].replace(/exports\./g, "export const "),
    "symops.config.json": { uncompiled: "throw", exclude: ["missed.js"] },
    "src/main.ts": files["src/main.ts"]
      .replace(/\.js"/g, '.ts"')
      .replace('missed from "../missed.cjs"', '* as missed from "../missed.js"')
      .replace('import library from "library"', "const library = { twice: (a: any) => `${a}${a}` }"),
    "src/two.ts": `export class Used { [Symbol.negate]() { return "kept"; } }
export class Unused { [Symbol.negate]() { return "shaken"; } }`,
    "src/shake.ts": 'import { Used } from "./two.ts";\nconsole.log(-(new Used() as any));',
  });

  test("a bundle cannot tell its own code from a package's, and so is quiet", () => {
    const jobs = [false, true].map((minify) => ({ name: `${minify}`, entries: ["main.ts"], minify }));
    expect(project.build(...jobs).output).toBe("");
    for (const { name } of jobs) {
      const { stdout, stderr } = project.execute(name, "main.ts");
      expect(lines(stdout)).toEqual([FAIR, ...SUMS, ...SUMS]);
      expect(stderr).toBe("");
    }
  });

  test("an unused class shakes out as it does without the option", () => {
    const jobs = ["ignore", "throw"].map((uncompiled) => ({
      name: uncompiled,
      entries: ["shake.ts"],
      minify: true,
      options: { uncompiled },
    }));
    expect(project.build(...jobs).output).toBe("");
    const [without, withIt] = jobs.map(({ name }) => {
      expect(project.execute(name, "shake.ts").output).toBe("kept\n");
      const bundle = `out/${name}/shake.ts/main`;
      return project
        .read(project.exists(`${bundle}.mjs`) ? `${bundle}.mjs` : `${bundle}.cjs`)
        .includes("shaken");
    });
    expect(withIt).toBe(without);
  });
});

const TESTED = {
  "symops.config.json": { uncompiled: "throw", exclude: ["missed.js"] },
  "vec.js": 'export class Vec { [Symbol.add]() { return "sum"; } toString() { return "v"; } }',
  "text.js": 'export const label = (v) => "is " + v;',
  "missed.js": "\nexport const sum = (a, b) => a + b;",
  "vec.test.js": `import { Vec } from "./vec.js";
import { label } from "./text.js";
import { sum } from "./missed.js";
test("the alarm", () => {
  const v = new Vec();
  expect([v + v, label(v), "" + v]).toEqual(["sum", "is v", "v"]);
  expect(v).toEqual(new Vec());
  expect(() => sum(v, v)).toThrow(/missed.js:2:\\d+: Vec has operators/);
});`,
};

test("Jest knows each file, and counts none of our functions", () => {
  const project = createProject({
    ...TESTED,
    "babel.config.json": {
      plugins: ["symops/babel"],
      presets: [["@babel/preset-env", { targets: { node: "current" } }]],
    },
  });
  const { status, output } = project.node(
    project.bin("jest"),
    "--coverage",
    "--coverageReporters=text-summary",
  );
  expect([status, output]).toEqual([0, expect.stringContaining("Functions    : 100% ( 4/4 )")]);
});

test("Vitest knows each file", () => {
  const config =
    'import symops from "symops/vite";\nexport default { plugins: [symops()], test: { globals: true } };';
  const project = createProject({ ...TESTED, "vite.config.mjs": config });
  expect(project.node(project.bin("vitest"), "run")).toMatchObject({
    status: 0,
    output: expect.stringContaining("1 passed"),
  });
});

test("the browser knows each file of Vite's dev server, a plain script too", async () => {
  const project = createProject({
    ...TESTED,
    "index.html": '<script src="/plain.js"></script><script type="module" src="/main.js"></script>',
    "plain.js": 'globalThis.join = (v) => "" + v;',
    "main.js": `import { Vec } from "./vec.js";
import { label } from "./text.js";
import { sum } from "./missed.js";
const shown = [new Vec() + 1, label(new Vec()), join(new Vec())];
try { sum(new Vec(), 1); } catch (error) { shown.push(error.message); }
document.title = shown.join();`,
    "serve.mjs": `import { createServer } from "vite";
import symops from "symops/vite";
const server = await createServer({ logLevel: "silent", plugins: [symops()], server: { host: "127.0.0.1", port: 0 } });
console.log((await server.listen()).resolvedUrls.local[0]);`,
  });
  const server = project.start("serve.mjs");
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    await page.goto(String((await once(server.stdout, "data"))[0]).trim());
    await page.waitForFunction("document.title");
    expect(await page.title()).toMatch(/^sum,is v,v,http.*missed.js:2:\d+: Vec has operators, but this code/);
  } finally {
    await browser.close();
    server.kill();
  }
});

// A later tool may keep a file's announcement, as these do in CommonJS, and give the bundle that file's name.
test.each([
  ["in a chunk with the runtime", { optimization: { splitChunks: { chunks: "all", minSize: 0 } } }],
  ["beside the entry", {}],
])("a package is quiet in a bundle of compiled files, %s", (_name, settings) => {
  const project = createProject({
    "source/main.js":
      'class V { [Symbol.add]() {} toString() { return "v"; } }\nconsole.log(require("label")(new V()));',
    "node_modules/label/index.js": 'module.exports = (value) => "is " + value;',
  });
  const compile =
    'require("@babel/core").transformFileSync("source/main.js", { plugins: ["symops/babel"] }).code';
  project.write({ "main.js": project.run("-p", compile) });
  const config = { mode: "none", target: "node", entry: "./main.js", ...settings };
  project.run("-e", `require("webpack")(${JSON.stringify(config)}, () => {})`);
  expect(project.run("dist/main.js")).toBe("is v\n");
});
