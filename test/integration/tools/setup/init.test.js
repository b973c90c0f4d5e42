const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const { createUserProject } = require("../../../support/setup");

const PLUGIN = "symops()";
const ENTRY = '{ "name": "symops/editor" }';

/** Runs init, and sees that a second run changes nothing. */
function init(settings) {
  const project = createUserProject(settings);
  const first = project.symops("init", "--yes", "--no-install", "--no-check");
  expect(first).toMatchObject({ status: 0 });
  const files = project.snapshot();
  expect(project.symops("init", "--yes", "--no-install").stdout).toContain("No file needs a change.");
  expect(project.snapshot()).toEqual(files);
  return { ...project, files, printed: first.stdout, manifest: JSON.parse(files["package.json"]) };
}

// In these texts, what init is to add stands between « and ».
const before = (text) => text.replace(/«[^»]*»/g, "");
const after = (text) => text.replace(/[«»]/g, "");

test.each([
  [
    "vite.config.js",
    `import a from 'a' // why\n«import symops from 'symops/vite'\n»\nexport default defineConfig({\n  plugins: [\n    a()«,» // last«\n    symops()»\n  ]\n})\n`,
  ],
  [
    "vite.config.ts",
    `\uFEFFimport a from "a";«\r\nimport symops from "symops/vite";»\r\nexport default defineConfig(({ mode }) => {\r\n\tconst inner = () => { return 1; };\r\n\treturn {\r\n\t\tmode,«\r\n\t\tplugins: [${PLUGIN}],»\r\n\t} satisfies A;\r\n});\r\n`,
  ],
  [
    "vite.config.mjs",
    `// "symops/vite"\n«import symops from "symops/vite";\n\n»/** @type {A} */\nexport default {« plugins: [${PLUGIN}] »};`,
  ],
  [
    "vite.config.mjs",
    `import ops from "symops/vite";\nconst plugins = [«ops()»].filter(Boolean);\nexport default { plugins };`,
  ],
  [
    "vite.config.js",
    `import a from "a"«\rimport symops from "symops/vite"»\r// why\rexport default {« plugins: [${PLUGIN}] »}`,
  ],
  [
    "rollup.config.mjs",
    `«import symops from "symops/rollup";\n\n»const plugins = [a«, ${PLUGIN}»];\nexport default [{ plugins }, { plugins }, { input: "b"«, plugins: [${PLUGIN}]» }];`,
  ],
  [
    "webpack.config.js",
    `"use strict";\nconst path = require("path");«\nconst symops = require("symops/webpack");»\nmodule.exports = (env) => ({ ...base, plugins: [...base.plugins«, ${PLUGIN}»] });`,
  ],
  [
    "rsbuild.config.ts",
    `«import symops from "symops/rspack";\n\n»export default { tools: { a«, rspack: { plugins: [${PLUGIN}] }» } };`,
  ],
  [
    "tsup.config.ts",
    `«import symops from "symops/esbuild";\n\n»export default { dts: true«, esbuildPlugins: [${PLUGIN}]» };`,
  ],
  [
    "babel.config.js",
    `module.exports = function (api) {\n  return { presets: ["a"]«, plugins: ["symops/babel"]» };\n};`,
  ],
  [".babelrc", `{\n  // why\n  "plugins": ["a"«, "symops/babel"»]\n}`],
  [
    "next.config.js",
    `«const withSymops = require("symops/next");\n\n»module.exports = «withSymops(»withOther({})«)»;`,
    ["next"],
  ],
  [
    "jest.config.js",
    `module.exports = { transform: { a: «["symops/jest", { transformer: »["@swc/jest", {}]« }]» } };`,
    ["jest"],
  ],
  [
    "eslint.config.js",
    `import ts from "typescript-eslint";«\nimport symops from "symops/eslint";»\nexport default ts.config(\n  a,\n  b,«\n  symops.configs.recommended,»\n);`,
    ["typescript-eslint"],
  ],
  [
    "tsconfig.json",
    `{\n  "compilerOptions": {\n    "lib": ["a", "b"]«,» /* why */«\n    "plugins": [${ENTRY}]»\n  }\n}`,
  ],
  [
    "webpack.config.js",
    `«const symops = require("symops/webpack");\n\n»const config = { plugins: [] };\nconfig.plugins = [a«, ${PLUGIN}»];\nmodule.exports = config;`,
  ],
  ["bunfig.toml", '«preload = ["symops/bun"]\n»# why\n[test]«\npreload = ["symops/bun"]»\ncoverage = true\n'],
])("%s gains only its lines (%#)", (file, text, tools = []) => {
  expect(init({ [file]: before(text), tools }).files[file]).toBe(after(text));
});

test.each([
  "export default makeConfig();",
  "export default { ...base };",
  "export default { plugins: getPlugins() };",
  "let config = {};\nconfig = other;\nexport default config;",
  "const config = {};\nif (a) config.plugins = [b];\nexport default config;",
  "export default {",
])("it prints the lines to add to %j, and leaves it", (text) => {
  const { files, printed } = init({ "vite.config.js": text });
  expect(files["vite.config.js"]).toBe(text);
  expect(printed).toMatch(
    /In vite\.config\.js, add:\s+import symops from "symops\/vite";\s+plugins: \[symops\(/,
  );
});

test("a CommonJS config is advised to require", () => {
  expect(init({ "webpack.config.js": "module.exports = make();" }).printed).toContain(
    'const symops = require("symops/webpack");',
  );
});

test.each([
  ["vite.config", "js", "ts"],
  ["vitest.config", "ts", "js"],
  ["rollup.config", "mjs", "js"],
])("of two files called %s, it edits the .%s, which the tool reads", (stem, read, unread) => {
  const text = "export default {};";
  const { files } = init({ [`${stem}.${read}`]: text, [`${stem}.${unread}`]: text });
  expect([files[`${stem}.${read}`], files[`${stem}.${unread}`]]).toEqual([
    expect.stringContaining(PLUGIN),
    text,
  ]);
});

test("it leaves a generated tsconfig, and a script that the config lists", () => {
  const { files, manifest } = init({
    "tsconfig.json": { files: [], references: [{ path: "./.nuxt/tsconfig.app.json" }] },
    ".nuxt/tsconfig.app.json": "{}",
    "symops.config.json": { ignoreScripts: ["clean"] },
    scripts: { clean: "node clean.js" },
  });
  expect([files[".nuxt/tsconfig.app.json"], manifest.scripts.clean]).toEqual(["{}", "node clean.js"]);
});

test.each([
  ["esbuild src/main.ts --bundle", "esbuild's command takes no plugins"],
  ["unbuild", "no plugin for unbuild"],
  ["symops exec unbuild", "no plugin for unbuild"],
  ["rimraf dist && some-new-bundler", "A bundler needs a plugin"],
])("where the build is %s, it says that there is no way in, and changes nothing", (build, reason) => {
  const project = createUserProject({
    "tsconfig.json": {},
    scripts: { check: "tsc --noEmit", test: "vitest", build },
  });
  const files = project.snapshot();
  expect(project.symops("init", "--yes").stdout).toMatch(new RegExp(`no way into the build[^]*${reason}`));
  expect(project.snapshot()).toEqual(files);
  project.write({ "symops.config.json": { ignoreScripts: ["build"] } });
  expect(project.symops("init", "--yes").stdout).toContain("Changed");
});

test("in an Nx workspace it sets up each project, and proposes no Babel config", () => {
  const { files } = init({
    tools: ["jest", "nx"],
    "nx.json": {},
    "jest.config.ts": "export default async () => ({ projects: await getJestProjectsAsync() });",
    "libs/a/project.json": {},
    "libs/a/vite.config.ts": "export default {};",
  });
  expect(files["libs/a/vite.config.ts"]).toContain(PLUGIN);
  expect(Object.keys(files).filter((name) => name.includes("babel"))).toEqual([]);
});

test("scripts gain only their words", () => {
  const scripts = {
    build: "A=1 «symops »tsc -b && «symops exec »vue-tsc --noEmit; «symops exec »npx svelte-check",
    watch: 'concurrently "«symops »tsc -w" "tsc-alias -w"',
    say: 'echo "tsc failed" && node dist/main.js && «symops exec »node scripts/clean.js',
    start: "«symops exec »node --watch src/main.js > log.txt 2>&1",
    dev: "dotenv -e .env -- cross-env NODE_OPTIONS=--trace-warnings «symops exec »tsx watch src/main",
    test: "«symops exec »node --test && c8 --reporter lcov «symops exec »mocha",
    vue: "yarn «symops exec »vue-tsc && yarn tsc && pnpm run tsc",
    tsc: "«symops »tsc -p .",
    byHand: "node --import symops/register a.js && NODE_OPTIONS='-r symops/register' ava",
    exported: "export A=1 && «symops exec »tsx main.ts",
    again: "npm run test -- --grep a",
    unknown: "cd app && tsx main.ts",
  };
  const mapped = (change) =>
    Object.fromEntries(Object.entries(scripts).map(([name, text]) => [name, change(text)]));
  const { manifest } = init({ scripts: mapped(before) });
  expect(manifest).toMatchObject({ scripts: mapped(after) });
  expect(manifest).not.toHaveProperty("symops");
});

test("it turns on types where there is a tsconfig, and keeps the options and plugins that the project has", () => {
  const { files } = init({
    "tsconfig.json": { files: [], references: [{ path: "./a.json" }, { path: "./b" }] },
    "a.json": { compilerOptions: { plugins: [{ name: "symops/editor", scope: "directive" }] } },
    "base.json": { compilerOptions: { plugins: [{ name: "other" }] } },
    "b/tsconfig.json": { extends: "../base" },
    scripts: { dev: "vite" },
  });
  expect(files["vite.config.mjs"]).toContain("symops({ types: true })");
  expect(JSON.parse(files["symops.config.json"])).toEqual({
    $schema: expect.any(String),
    scope: "directive",
  });
  expect(JSON.parse(files["b/tsconfig.json"]).compilerOptions.plugins).toEqual([
    { name: "other" },
    { name: "symops/editor" },
  ]);
  expect(JSON.parse(files[".vscode/settings.json"])).toHaveProperty(["js/ts.tsdk.path"]);
});

test.each([
  ["~7.0.2", {}, "~7.1.2"],
  ["^7.1.0", {}, "^7.1.0"],
  ["^7.1.0", { "vue-tsc": "*" }, "~6.0.3"],
  ["5.4.5", {}, "~5.9.3"],
])("typescript@%s beside %j becomes %s", (range, others, expected) => {
  const manifest = { devDependencies: { typescript: range, ...others } };
  const project = init({ stack: "bare", manifest, "tsconfig.json": {}, "yarn.lock": "" });
  expect(project.manifest.devDependencies.typescript).toBe(expected);
  expect(project.printed.includes("Run yarn install.")).toBe(range !== expected);
});

test("a project whose tsc only checks is told that nothing compiles it", () => {
  const advice = "No tool that builds or runs";
  expect(init({ "tsconfig.json": {}, scripts: { check: "tsc --noEmit" } }).printed).toContain(advice);
  expect(init({ "tsconfig.json": {}, scripts: { build: "tsc" } }).printed).not.toContain(advice);
});

describe("nothing is changed", () => {
  const files = { "vite.config.js": "export default {};", scripts: { check: "tsc" } };

  test("without consent, but it is with it", () => {
    const project = createUserProject(files);
    const original = project.snapshot();
    const answer = (input) =>
      spawnSync(process.execPath, [project.bin("symops"), "init", "--no-check"], {
        cwd: project.dir,
        input,
        encoding: "utf8",
      });
    for (const input of ["", "n\n"])
      expect(answer(input)).toMatchObject({
        status: 1,
        stdout: expect.stringContaining('+import symops from "symops/vite"'),
      });
    expect(project.snapshot()).toEqual(original);
    expect(answer("y\n").status).toBe(0);
    expect(project.read("vite.config.js")).toContain(PLUGIN);
  });

  test("if a file cannot be replaced", () => {
    const refusing = `const fs = require("node:fs"), { renameSync } = fs;
fs.renameSync = (from, to) => {
  if (to.endsWith("symops.config.json")) throw Object.assign(new Error("EPERM: operation not permitted"), { code: "EPERM" });
  renameSync(from, to);
};`;
    const project = createUserProject({ ...files, "tsconfig.json": {}, "refusing.cjs": refusing });
    const original = project.snapshot();
    expect(project.node("-r", "./refusing.cjs", project.bin("symops"), "init", "--yes")).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(
        /^symops: cannot write .*symops.config.json, so nothing was changed: EPERM.*open in another program/,
      ),
    });
    expect(project.snapshot()).toEqual(original);
  });

  test.each([
    [
      "a file cannot be written",
      { "tsconfig.json": {}, ".vscode": "a file" },
      /cannot write .*settings\.json/,
    ],
    ["a config is not JSON", { "tsconfig.json": '{\n  "a": }' }, /tsconfig\.json:2:8: not valid JSON/],
    [
      "a config is not UTF-8",
      { "vite.config.js": Buffer.from("// \xe9\nexport default {};", "latin1") },
      /not in UTF-8/,
    ],
  ])("if %s", (_, more, message) => {
    const project = createUserProject({ ...files, ...more });
    const original = project.snapshot();
    expect(project.symops("init", "--yes")).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(message),
    });
    expect(project.snapshot()).toEqual(original);
  });
});

test("a link stays a link, and a file keeps its mode", () => {
  const project = createUserProject({ "shared.js": "export default {};" });
  fs.chmodSync(project.path("shared.js"), 0o640);
  fs.symlinkSync("shared.js", project.path("vite.config.js"));
  project.symops("init", "--yes", "--no-check");
  expect(project.read("shared.js")).toContain(PLUGIN);
  expect(fs.statSync(project.path("shared.js")).mode & 0o777).toBe(0o640);
});
