const fs = require("node:fs");
const { once } = require("node:events");
const { setTimeout } = require("node:timers/promises");
const { PROBE } = require("../../support/bundlers");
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
  project.symops("init", "--yes", "--no-check");
  const success = new RegExp(`^ok .*: ${tool}: operators are \\w+ in a test file`, "m");
  expect(doctor(project)).toMatchObject({ status: 0, stdout: expect.stringMatching(success) });
});

test.each([
  ...["tsc", "Vite"].map((tool) => [tool, { scope: "directive" }]),
  ...["tsc", "Vite", "Babel", "Bun"].map((tool) => [tool, { include: "lib/math/*.js" }]),
  ...["Vitest", "Jest"].map((tool) => [tool, { exclude: "**/*.test.*" }]),
])("a test file works in %s under the config %j", (tool, config) => {
  const project = createUserProject({ ...PROJECTS[tool], "symops.config.json": config });
  project.symops("init", "--yes", "--no-check");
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

test("a tool that is set up and cannot be started is not said to work", () => {
  const project = createUserProject({
    "rollup.config.mjs": "export default { input: 'missing.js' };",
    scripts: { build: "rollup -c" },
  });
  expect(doctor(project)).toMatchObject({ status: 1, stdout: expect.stringContaining("Rollup: not set up") });
  expect(project.symops("init", "--yes").status).toBe(0);
  expect(doctor(project)).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/Rollup: not checked[^]*missing\.js[^]*Not checked: "build"\.\n$/),
  });
});

test("a command that it does not know is never run, and fails the doctor until the config lists its script", () => {
  const scripts = {
    start: "node --import symops/register main.js",
    tidy: "prettier --write . && rimraf dist && npm run start",
    ship: "./ship.sh",
    serve: "node dist/main.js",
  };
  const project = createUserProject({
    scripts,
    "main.js": 'require("fs").writeFileSync(__dirname + "/../../ran", "");',
    "ship.sh": "touch ran",
  });
  const unchecked = expect.stringMatching(
    /"ship": .\/ship.sh: not checked[^]*ignoreScripts[^]*Not checked: "ship", "serve"\.\n$/,
  );
  expect(doctor(project)).toMatchObject({ status: 0, stdout: unchecked });
  project.write({ "symops.config.json": {} });
  expect(doctor(project)).toMatchObject({ status: 1, stdout: unchecked });
  project.write({ "symops.config.json": { ignoreScripts: ["ship", "serve"] } });
  expect(doctor(project)).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/All 2 checks passed\.\n$/),
  });
});

test("a script that starts another is checked if it adds arguments, and is not vouched for in another folder", () => {
  const project = createUserProject({
    scripts: {
      bundle: "rollup -c",
      other: "npm run bundle -- other.config.mjs",
      client: "cd client && npm run build",
    },
    "main.js": "",
    "rollup.config.mjs":
      'import symops from "symops/rollup";\nexport default { input: "main.js", external: /symops/, output: { dir: "dist" }, plugins: [symops()] };',
    "other.config.mjs": 'export default { input: "main.js", output: { dir: "dist" } };',
  });
  expect(doctor(project).stdout.match(/^\S+ +script "\w+"/gm)).toEqual([
    'ok    script "bundle"',
    'FAIL  script "other"',
    '?     script "client"',
  ]);
});

test("a script that builds is judged by what it builds, and a file that is missed is named", () => {
  const build = (plugins) => `import { build } from "esbuild";
import symops from "symops/esbuild";
await build({ entryPoints: ["src/main.js"], bundle: true, minify: true, outdir: "dist", plugins: [${plugins}] });`;
  const earlier = `{ name: "first", setup: (b) => b.onLoad({ filter: /other/ }, async (a) => ({ contents: await (await import("fs/promises")).readFile(a.path) })) }`;
  const project = createUserProject({
    scripts: { build: "node build.mjs" },
    "src/main.js": 'import "./other.js";',
    "src/other.js": "",
  });
  const verdict = (plugins) =>
    doctor(project.write({ "build.mjs": build(plugins) }) && project)
      .stdout.match(/^(\w+) .*a build script: (.*)/m)
      .slice(1);
  expect(verdict("")).toEqual(["FAIL", "operators are not compiled in its build"]);
  expect(verdict(`${earlier}, symops()`)).toEqual([
    "FAIL",
    "operators are not compiled in its build, in src/other.js",
  ]);
  expect(verdict("symops()")).toEqual(["ok", "operators are compiled in its build"]);
});

test("init puts the files back if something that started no longer does", () => {
  const config = `const config = { input: "main.js", plugins: [] };
if (config.plugins.length) throw new Error("No plugins here.");
export default config;`;
  const project = createUserProject({
    "rollup.config.mjs": config,
    "main.js": "",
    scripts: { build: "rollup -c" },
  });
  const files = project.snapshot();
  expect(project.symops("init", "--yes")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/put back[^]*"build": Rollup[^]*No plugins here/),
  });
  expect(project.snapshot()).toEqual(files);
});

test.each([
  ["npm", { manifest: { workspaces: ["apps/*", "packages/*"] } }],
  ["pnpm", { "pnpm-workspace.yaml": "packages:\n  - 'apps/*' # why\n  - packages/*\n\nother: 1\n" }],
])(
  "at the root of a workspace of %s, every package is set up, and one of sources alone passes",
  (_name, files) => {
    const project = createUserProject({
      ...files,
      scripts: { build: "npm run build --workspaces" },
      "tsconfig.base.json": { compilerOptions: tsconfig.compilerOptions },
      "packages/maths/package.json": { exports: "./index.js" },
      "packages/maths/index.js": `export default ${PROBE};`,
      "apps/web/package.json": {
        type: "module",
        scripts: { build: "vite build --ssr main.js", check: "tsc --noEmit" },
      },
      "apps/web/tsconfig.json": { extends: "../../tsconfig.base.json" },
      "apps/web/main.js": 'import value from "../../packages/maths/index.js";\nconsole.log(value);',
    });
    expect(project.symops("init", "--yes").stdout).toMatch(
      /^ok +apps\/web: script "build"[^]*All \d+ checks passed/m,
    );
    const within = (folder, command) =>
      project.spawn("sh", "-c", `cd ${folder} && PATH="${project.modules}/.bin:$PATH" && ${command}`);
    expect(within("apps/web", "vite build --ssr main.js -l error && node dist/main.js").output).toBe(
      "overloaded\n",
    );
    expect(within("packages/maths", `node ${project.bin("symops")} doctor`).status).toBe(0);
  },
);

test("it writes nothing through a link", () => {
  const project = createUserProject({ scripts: { start: "node src/main.js" }, "real/main.js": "// mine" });
  fs.symlinkSync("real", project.path("src"));
  expect(doctor(project).stdout).toContain("operators are not compiled");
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
