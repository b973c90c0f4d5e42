// `init` and `doctor` run none of the project's code. Here each file and script would leave a mark if it ran.
const fs = require("node:fs");
const { createUserProject } = require("../../../support/setup");

const MARK =
  'require("node:fs").writeFileSync(`${process.env.MARKS}/${require("node:path").basename(__filename)}`, "");';
const CONFIGS = [
  "vite",
  "vitest",
  "rollup",
  "webpack",
  "babel",
  "jest",
  "eslint",
  "tsup",
  "playwright",
  "ava",
];
const FILES = ["main.js", "preload.js", "reset.js", "build.js", "sum.test.js", ".mocharc.cjs", "hook.js"];
const scripts = {
  start: "node -r ./preload.js main.js",
  reset: "node reset.js --test",
  build: "node build.js",
  dev: 'tsup --watch --onSuccess "node main.js"',
  bundle: "vite build && rollup -c && webpack && babel main.js",
  test: "jest && vitest run && mocha && ava && playwright test && node --test",
  lint: "eslint .",
  ship: "sh ship.sh",
  ...Object.fromEntries(["preinstall", "postinstall", "prepare"].map((name) => [name, "node hook.js"])),
};

function create() {
  const project = createUserProject({
    tools: [],
    ...Object.fromEntries(FILES.map((file) => [file, MARK])),
    ...Object.fromEntries(CONFIGS.map((tool) => [`${tool}.config.cjs`, `${MARK}\nmodule.exports = {};`])),
    "build.js": `${MARK}\nrequire("esbuild").build({});`,
    "ship.sh": 'touch "$MARKS/ship.sh"',
    // To move symops to the dependencies, `init` installs. This stands for the package, so that no registry is asked.
    "stand-in/package.json": { name: "symops", version: "0.1.0" },
    manifest: { scripts, dependencies: undefined, devDependencies: { symops: "file:stand-in" } },
  });
  const marks = fs.mkdtempSync(`${project.dir}-marks-`);
  const run = (...command) => project.spawn("env", `MARKS=${marks}`, "npm_config_offline=true", ...command);
  return {
    ...project,
    run,
    symops: (...args) => run(process.execPath, project.bin("symops"), ...args),
    marks: () => fs.readdirSync(marks),
  };
}

test("the doctor starts nothing and writes nothing, before init and after it", () => {
  const project = create();
  for (let round = 0; round < 2; round++) {
    const files = project.snapshot();
    expect(project.symops("doctor").stdout).toMatch(/script "reset": Node[^]*script "ship"/);
    expect([project.marks(), project.snapshot()]).toEqual([[], files]);
    project.symops("init", "--yes", "--no-install");
  }
});

test("init writes the files that it showed, and its install runs no script", () => {
  const project = create();
  const before = project.snapshot();
  const { status, stdout } = project.symops("init", "--yes");
  expect([status, project.marks()]).toEqual([0, []]);
  expect(stdout).toContain("Then: npm install --ignore-scripts");
  const shown = [...stdout.split("Then:")[0].matchAll(/^\+\+\+ (\S+)/gm)].map(([, file]) => file);
  const changed = Object.entries(project.snapshot())
    .filter(([file, text]) => text !== before[file] && !file.startsWith("node_modules"))
    .map(([file]) => file);
  expect(changed.sort()).toEqual([...shown, "package-lock.json"].sort());

  project.run("node", "hook.js");
  expect(project.marks()).toEqual(["hook.js"]);
});
