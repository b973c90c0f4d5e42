const { once } = require("node:events");
const { setTimeout } = require("node:timers/promises");
const { createUserProject } = require("../../support/setup");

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

test.each(Object.keys(PROJECTS))("a test file in %s fails before init, and passes after it", (tool) => {
  const project = createUserProject(PROJECTS[tool]);
  const failure = new RegExp(
    `^FAIL .*: ${tool}: operators are not \\w+ in a test file\\n[^]*\\+.*symops`,
    "m",
  );
  expect(doctor(project)).toMatchObject({ status: 1, stdout: expect.stringMatching(failure) });
  project.symops("init", "--yes");
  const success = new RegExp(`^ok .*: ${tool}: operators are \\w+ in a test file`, "m");
  expect(doctor(project)).toMatchObject({ status: 0, stdout: expect.stringMatching(success) });
});

test.each([
  ...["tsc", "Vite"].map((tool) => [tool, { scope: "directive" }]),
  ...["tsc", "Vite", "Babel", "Bun"].map((tool) => [tool, { include: "lib/math/*.js" }]),
  ...["Vitest", "Jest"].map((tool) => [tool, { exclude: "**/*.test.*" }]),
])("a test file works in %s under the config %j", (tool, config) => {
  const project = createUserProject({ ...PROJECTS[tool], "symops.config.json": config });
  project.symops("init", "--yes");
  const success = new RegExp(`^ok .*: ${tool}: operators are \\w+ in a test file`, "m");
  expect(doctor(project)).toMatchObject({ status: 0, stdout: expect.stringMatching(success) });
});

test("a test file has the last word over what a config seems to say", () => {
  const config = (plugin) => `import symops from "symops/vite";\nexport default { plugins: [${plugin}] };`;
  const inert = createUserProject({ "vite.config.mjs": config("process.env.NEVER && symops()") });
  expect(doctor(inert)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("Its config names symops"),
  });
  const indirect = createUserProject({
    "base.mjs": config("symops()"),
    "vite.config.mjs": 'export { default } from "./base.mjs";',
  });
  expect(doctor(indirect)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(`"scope" cannot be read from Vite's config`),
  });
});

test("a tool that gets no test file is judged by its config", () => {
  const project = createUserProject({ "webpack.config.js": "module.exports = {};" });
  expect(doctor(project)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("webpack: not set up"),
  });
  project.symops("init", "--yes");
  expect(doctor(project)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("according to its config"),
  });
});

test("an interrupted doctor deletes its test file", async () => {
  const project = createUserProject({
    "vite.config.mjs": "await new Promise((done) => setTimeout(done, 1000));\nexport default {};",
  });
  const files = project.snapshot();
  const child = project.start(project.bin("symops"), "doctor");
  const exited = once(child, "exit");
  while (!Object.keys(project.snapshot()).some((name) => name.includes("symops-doctor")))
    await setTimeout(20);
  child.kill("SIGINT");
  expect(await exited).toEqual([130, null]);
  expect(project.snapshot()).toEqual(files);
});
