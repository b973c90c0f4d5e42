// A tool's cache is not used after symops has been upgraded, or its options have changed.
const fs = require("node:fs");
const { PROBE } = require("../../../support/bundlers/index");
const { createProject } = require("../../../support/project");
const { modulesOf } = require("../../../support/stacks");

const MAIN = `export const value = ${PROBE};\nconsole.log(value);`;

/**
 * What `build` gives three times: cold, after symops has been changed to rewrite nothing, and after its version
 * has changed too. The second shows that there is a cache.
 */
function acrossUpgrade(files, build, { keepsOwnCache = false } = {}) {
  const project = createProject({ "main.js": MAIN, ...files });
  const installed = "node_modules/symops";
  fs.cpSync(`${project.modules}/symops`, project.path(installed), { recursive: true });
  const edit = (file, from, to) => {
    expect(project.read(file)).toMatch(from);
    project.write({ [file]: project.read(file).replace(from, to) });
  };
  const results = [build(project)];
  edit(`${installed}/dist/syntax/babel-plugin/plugin.js`, /pre\(file\) \{/, "$& return;");
  edit(
    `${installed}/dist/syntax/transform/rewrite.js`,
    /function rewrite\(.*\{$/m,
    "$& return { warnings: [] };",
  );
  if (!keepsOwnCache) fs.rmSync(project.path("node_modules/.cache/symops"), { recursive: true, force: true });
  results.push(build(project));
  edit(`${installed}/package.json`, /"version": "[^"]+"/, '"version": "99.0.0"');
  results.push(build(project));
  return results.map((output) => /overloaded|native/.exec(output)?.[0]);
}
const FRESH = ["overloaded", "overloaded", "native"];

test("symops's own cache", () => {
  const start = (project) => project.run("--import", "symops/register", "main.js");
  expect(acrossUpgrade({ "package.json": { type: "module" } }, start, { keepsOwnCache: true })).toEqual(
    FRESH,
  );
});

const webpackWith = (config) => `
  const compiler = require("webpack")({ mode: "development", target: "node", entry: "./main.js", ${config} });
  compiler.run((error, stats) => {
    if (error || stats.hasErrors()) throw error ?? new Error(stats.toString("errors-only"));
    compiler.close(() => require("./dist/main.js"));
  });`;
// webpack takes only the node_modules that it is in for installed packages, and here that is the stack's.
const FILESYSTEM = `
  cache: { type: "filesystem", cacheDirectory: __dirname + "/cache" },
  snapshot: { managedPaths: [__dirname + "/node_modules", require.resolve("webpack").replace(/webpack.lib.*/, "")] }`;

test("webpack's persistent cache", () => {
  const files = { "build.cjs": webpackWith(`${FILESYSTEM}, plugins: [require("symops/webpack")()]`) };
  expect(acrossUpgrade(files, (project) => project.run("build.cjs"))).toEqual(FRESH);
});

const ROLLUP = `
  import fs from "node:fs";
  import { rollup } from "rollup";
  import symops from "symops/rollup";
  const cache = fs.existsSync("cache.json") ? JSON.parse(fs.readFileSync("cache.json", "utf8")) : undefined;
  const plugins = [symops(JSON.parse(process.argv[2] ?? "{}"))];
  const bundle = await rollup({ input: "main.js", external: ["symops"], cache, plugins });
  fs.writeFileSync("cache.json", JSON.stringify(bundle.cache));
  await bundle.write({ file: "out.mjs" });
  await import("./out.mjs");`;

test("Rollup's cache option", () => {
  expect(acrossUpgrade({ "build.mjs": ROLLUP }, (project) => project.run("build.mjs"))).toEqual(FRESH);
});

test("Rollup's cache follows the options too", () => {
  const project = createProject({ "main.js": MAIN, "build.mjs": ROLLUP });
  const outputs = [{}, { exclude: "main.js" }, {}, { scope: "directive" }].map((options) =>
    project.run("build.mjs", JSON.stringify(options)).trim(),
  );
  expect(outputs).toEqual(["overloaded", "native", "overloaded", "native"]);
});

const VITEST = {
  "vitest.config.mjs": `
    import fs from "node:fs";
    import symops from "symops/vite";
    const options = JSON.parse(fs.readFileSync("options.json", "utf8"));
    export default { plugins: [symops(options)], test: { experimental: { fsModuleCache: true, fsModuleCachePath: "cache" } } };`,
  "options.json": {},
  "main.test.js": `import { test } from "vitest";\nimport "./main.js";\ntest("runs", () => {});`,
};
const vitest = (project) => project.run(project.bin("vitest"), "run", "--reporter=default", "--silent=false");

test("Vitest's module cache", () => {
  expect(acrossUpgrade(VITEST, vitest)).toEqual(FRESH);
});

test("Vitest's module cache follows the options too", () => {
  const project = createProject({ ...VITEST, "main.js": MAIN });
  expect(vitest(project)).toContain("overloaded");
  expect(vitest(project.write({ "options.json": { scope: "directive" } }))).toContain("native");
});

test("Vite's pre-bundled runtime", () => {
  const project = createProject({
    "optimize.mjs": `
      import symops from "symops/vite";
      import { optimizeDeps, resolveConfig } from "vite";
      const options = JSON.parse(process.argv[2] ?? "{}");
      console.log((await optimizeDeps(await resolveConfig({ logLevel: "error", plugins: [symops(options)] }, "serve"))).hash);`,
  });
  fs.cpSync(`${project.modules}/symops`, project.path("node_modules/symops"), { recursive: true });
  const before = project.run("optimize.mjs");
  expect(project.run("optimize.mjs")).toBe(before);
  const manifest = "node_modules/symops/package.json";
  project.write({ [manifest]: { ...JSON.parse(project.read(manifest)), version: "99.0.0" } });
  const upgraded = project.run("optimize.mjs");
  expect(upgraded).not.toBe(before);

  const withOptions = (options) => project.run("optimize.mjs", JSON.stringify(options));
  expect(withOptions({ include: "." })).not.toBe(withOptions({ exclude: "." }));
});

const BABEL = { "babel.config.json": { plugins: ["symops/babel"] } };

test("babel-jest's cache", () => {
  const files = {
    ...BABEL,
    "jest.config.json": { cacheDirectory: "<rootDir>/cache" },
    "main.test.js": `test("runs", () => void console.log(${PROBE}));`,
  };
  expect(acrossUpgrade(files, (project) => project.run(project.bin("jest"), "-i"))).toEqual(FRESH);
});

test.each([
  ["its own cache", "", { cacheDirectory: "cache" }],
  ["webpack's", FILESYSTEM, {}],
])("babel-loader with %s", (_name, cache, options) => {
  const use = { loader: require.resolve(`${modulesOf("oldest")}/babel-loader`), options };
  const rules = `[{ test: /main\\.js/, use: ${JSON.stringify(use)} }]`;
  const files = { ...BABEL, "build.cjs": webpackWith(`module: { rules: ${rules} }, ${cache}`) };
  expect(acrossUpgrade(files, (project) => project.run("build.cjs"))).toEqual(FRESH);

  const project = createProject({ ...files, "main.js": MAIN, "symops.config.json": {} });
  expect(project.run("build.cjs")).toContain("overloaded");
  project.write({ "symops.config.json": { scope: "directive" } });
  expect(project.run("build.cjs")).toContain("native");
});
