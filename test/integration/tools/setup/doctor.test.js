const { createUserProject } = require("../../../support/setup");

const tsconfig = {
  compilerOptions: { strict: true, module: "nodenext", types: [], outDir: "out", incremental: true },
};

/** Runs the doctor, and sees that it leaves nothing behind. */
function doctor(project) {
  const files = project.snapshot();
  const result = project.symops("doctor");
  expect(project.snapshot()).toEqual(files);
  return result;
}

const PROJECTS = {
  tsc: { "tsconfig.json": tsconfig, "main.ts": "", scripts: { build: "tsc" } },
  Vite: { "vite.config.mjs": "export default {};", "src/main.js": "" },
  Vitest: { tools: ["vitest"], scripts: { start: "node main.js" } },
  Babel: { "babel.config.json": {} },
  Jest: {
    stack: "hosts",
    tools: ["jest"],
    scripts: { start: "node main.js" },
    manifest: { jest: { transform: { "\\.js$": "@swc/jest" } } },
  },
  Bun: { stack: "hosts", scripts: { test: "bun test" } },
  ESLint: {
    tools: ["typescript-eslint"],
    scripts: { start: "node main.js" },
    "eslint.config.mjs": 'import ts from "typescript-eslint";\nexport default [...ts.configs.recommended];',
  },
};

/** The state of each line about a script, by the script's name. */
const statesOf = ({ stdout }) =>
  Object.fromEntries(
    [...stdout.matchAll(/^(\S+) +script "(.*?)"/gm)].map(([, state, name]) => [name, state]),
  );
const stateOf = (line, settings) =>
  statesOf(doctor(createUserProject({ scripts: { it: line }, ...settings }))).it;

test.each(Object.keys(PROJECTS))("%s fails with the change to make, and passes after init", (tool) => {
  const project = createUserProject(PROJECTS[tool]);
  const failure = new RegExp(`^FAIL .*: ${tool}: not set up\\n[^]*\\+.*symops`, "m");
  expect(doctor(project)).toMatchObject({ status: 1, stdout: expect.stringMatching(failure) });
  project.symops("init", "--yes", "--no-check");
  const success = new RegExp(`^ok .*: ${tool}: has symops`, "m");
  expect(doctor(project)).toMatchObject({ status: 0, stdout: expect.stringMatching(success) });
});

const VITE = 'import symops from "symops/vite";\nexport default { plugins: [symops()] };';
const BABEL = { "babel.config.json": { plugins: ["symops/babel"] } };
const WEBPACK = (loader) => ({
  "webpack.config.js": `module.exports = { module: { rules: [{ use: ${loader} }] } };`,
});
const importing = (module) => ({
  "vite.config.mjs": `import base from "${module}";\nexport default { plugins: [base] };`,
});
const script = (plugins) => ({
  "build.mjs": `import { build } from "esbuild";\n${plugins && 'import symops from "symops/esbuild";'}\nbuild({ plugins: [${plugins}] });`,
});

test.each([
  ["ok", "vite", { "base.ts": VITE, ...importing("./base.js") }],
  ["FAIL", "vite", { "base.mjs": "export default {};", ...importing("./base.mjs") }],
  ["FAIL", "vite", { "vite.config.mjs": 'import symops from "symops/vite";\nexport default {};' }],
  ["?", "vite", importing("./generated.mjs")],
  ["?", "vite", { "node_modules/kit/package.json": { dependencies: { symops: "*" } }, ...importing("kit") }],
  ["FAIL", "vite", { "node_modules/kit/package.json": {}, ...importing("kit") }],
  ["?", "vite", { "vite.config.mjs": "export default {" }],
  ["?", "webpack", { ...BABEL, ...WEBPACK('"babel-loader"') }],
  ["FAIL", "webpack", WEBPACK('"babel-loader"')],
  ["FAIL", "webpack", { ...BABEL, ...WEBPACK('"swc-loader"') }],
  ["?", "webpack", WEBPACK('{ loader: "ts-loader", options: { compiler: "ts-patch/compiler" } }')],
  ["?", "parcel build", BABEL],
  ["FAIL", "parcel build", {}],
  ["?", "next build", BABEL],
  ["?", "mocha -r @babel/register", BABEL],
  ["ok", "jest", BABEL],
  ["?", "jest", { ...BABEL, "jest.config.json": { preset: "other" } }],
  ["?", "babel src", { ".babelrc": { extends: "../.babelrc" } }],
  ["?", "react-native bundle", BABEL],
  ["?", "symops exec jasmine", {}],
  ["?", "symops exec vite build", {}],
  ["?", "symops exec unbuild", {}],
  ["ok", "symops exec node main.js", {}],
  ["FAIL", "node --test", {}],
  ["?", "node -e \"require('./main')\"", {}],
  ["ok", "node build.mjs", script("symops()")],
  ["FAIL", "node build.mjs", script("")],
  ["?", "node build.mjs", { "build.mjs": 'import { build } from "vite";\nbuild();' }],
])("it says %s of %s (%#)", (state, line, files) => {
  expect(stateOf(line, files)).toBe(state);
});

test("a command that it does not know fails the doctor until the config lists its script", () => {
  const project = createUserProject({
    scripts: {
      start: "node --import symops/register main.js",
      tidy: "prettier --write . && rimraf dist && npm run start",
      ship: "./ship.sh",
      serve: "node dist/main.js",
    },
  });
  expect(statesOf(doctor(project))).toEqual({ start: "ok", ship: "?", serve: "?" });
  expect(doctor(project).status).toBe(0);
  project.write({ "symops.config.json": {} });
  expect(doctor(project)).toMatchObject({ status: 1, stdout: expect.stringContaining("ignoreScripts") });
  project.write({ "symops.config.json": { ignoreScripts: ["ship", "serve"] } });
  expect(doctor(project)).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/All 2 checks passed\.\n$/),
  });
});

test("the program that it offers tells whether a file is compiled", () => {
  const project = createUserProject({
    scripts: { it: "other" },
    "symops.config.json": { scope: "directive" },
  });
  project.write({ "try.js": /"use operators";\n.*/.exec(doctor(project).stdout)[0] });
  expect([project.run("try.js"), project.run("--import", "symops/register", "try.js")]).toEqual([
    "not compiled\n",
    "compiled\n",
  ]);
});

test("a script that starts another is checked if it adds arguments, and is not vouched for in another folder", () => {
  const project = createUserProject({
    scripts: {
      bundle: "rollup -c",
      other: "npm run bundle -- other.config.mjs",
      client: "cd client && npm run build",
      test: "mocha",
      one: "npm run test -- --grep a",
    },
    "rollup.config.mjs": VITE.replace("vite", "rollup"),
    "other.config.mjs": "export default {};",
  });
  expect(statesOf(doctor(project))).toEqual({
    bundle: "ok",
    other: "FAIL",
    client: "?",
    test: "FAIL",
    one: "FAIL",
  });
});

test.each(["esbuild src/main.ts --bundle", "unbuild"])("a build with %s is its one failure", (build) => {
  const { stdout } = doctor(
    createUserProject({ "tsconfig.json": {}, scripts: { build, check: "tsc --noEmit" } }),
  );
  expect(stdout.match(/^(FAIL|\?).*/gm)).toEqual([expect.stringMatching(/"build".*no way into it/)]);
  expect(stdout).not.toMatch(/symops (init|exec|tsc)/);
});

test("a bundler with no way in may bundle what was compiled", () => {
  const project = createUserProject({
    "tsconfig.json": tsconfig,
    scripts: { build: "symops tsc", bundle: "esbuild out/main.js --bundle" },
  });
  expect(statesOf(doctor(project))).toEqual({ build: "ok", bundle: "ok" });
});
