// A watcher or a cache follows the declarations and configs that a file rests on, wherever they are.
const fs = require("node:fs");
const { setTimeout: sleep } = require("node:timers/promises");
const { createProject } = require("../../../support/project");
const { tsconfig, useTypeScript } = require("../../../support/tsc");

/** Each `row.it` is an object. It is multiplied as one once its declaration admits that. */
const MAIN = `import "symops";
import type { Installed } from "installed";
import type { Outside } from "../../outside/types";
import type { Augmented } from "./augmented";
const row: any = { it: { [Symbol.multiply]: () => 1 } };
const rows: [Installed, Outside, Augmented, Ambient] = [row, row, row, row];
export const total = [rows[0].it * 2, rows[1].it * 2, rows[2].it * 2, rows[3].it * 2].join();`;
const LOOSE = "it: any";
const FILES = {
  "app/package.json": {},
  "app/tsconfig.json": {
    ...tsconfig({ module: "commonjs", moduleResolution: undefined, rootDir: "src" }),
    include: ["src", "../ambient"],
  },
  "app/src/main.ts": MAIN,
  "app/src/augmented.ts": "interface Base { it: number }\nexport interface Augmented extends Base {}",
  "app/node_modules/installed/package.json": { name: "installed", version: "1.0.0" },
  "app/node_modules/installed/index.d.ts": "export interface Installed { it: number }",
  "outside/types.d.ts": "export interface Outside { it: number }",
  "ambient/first.d.ts": "interface Base { it: number }\ninterface Ambient extends Base {}",
  "app/strip.cjs":
    'module.exports = (code) => require("esbuild").transformSync(code, { loader: "ts" }).code;',
};
/** A config appears above the project, is edited, and is hidden by a nearer one. */
const configEdits = (total) => [
  [{ "symops.config.json": { scope: "directive" } }, "NaN,NaN,NaN,NaN"],
  [{ "symops.config.json": { scope: "all" } }, total],
  [{ "app/src/symops.config.json": { exclude: ["main.ts"] } }, "NaN,NaN,NaN,NaN"],
];
const UNTYPED_EDITS = [[{}, "1,1,1,1"], ...configEdits("1,1,1,1")];
/** Each edit, and the result that a cold build then gives. */
const EDITS = [
  [{}, "NaN,NaN,NaN,NaN"],
  [{ "app/node_modules/installed/index.d.ts": `export interface Installed { ${LOOSE} }` }, "1,NaN,NaN,NaN"],
  [{ "outside/types.d.ts": `export interface Outside { ${LOOSE} }` }, "1,1,NaN,NaN"],
  [
    { "app/src/new.ts": `export {};\ndeclare module "./augmented" { interface Augmented { ${LOOSE} } }` },
    "1,1,1,NaN",
  ],
  [{ "ambient/second.d.ts": `interface Ambient { ${LOOSE} }` }, "1,1,1,1"],
  [{ "app/src/new.ts": "export {};" }, "1,1,NaN,1"],
  ...configEdits("1,1,NaN,1"),
];

const webpack = (name, loader, more = "") => `require("${name}")({
  mode: "development", devtool: false, target: "node", entry: "./src/main.ts", plugins, ${more}
  output: { path: process.cwd() + "/out", library: { type: "commonjs2" } },
  module: { rules: [{ test: /\\.ts$/, loader: "${loader}" }] },
})`;
const rollup = (name) => `require("${name}").watch({
  input: "src/main.ts", external: ["symops"], output: { file: "out/main.js", format: "cjs" },
  plugins: [...plugins, { name: "strip", transform: (code) => require("esbuild").transformSync(code, { loader: "ts" }).code }],
}).on("event", ({ error }) => error && console.log(error.message));`;
const report = "(error, stats) => console.log(error ?? stats.toString('errors-only'))";
const VITE =
  '{ configFile: false, logLevel: "silent", plugins, server: { middlewareMode: true, ws: false } }';

/** By name: the plugin, the stack, the stack whose TypeScript it gets, and a script that keeps out/main.js up to date. */
const WATCHERS = {
  "Vite's dev server": [
    "vite",
    "current",
    "typescript7",
    `import("vite").then(async ({ createServer }) => {
    const server = await createServer(${VITE});
    fs.mkdirSync("out");
    const write = ({ total }) => fs.writeFileSync("out/main.js", "exports.total = " + JSON.stringify(total));
    setInterval(() => server.ssrLoadModule("/src/main.ts").then(write, (error) => console.log(error.message)), 200);
  });`,
  ],
  "Vite 5's build": [
    "vite",
    "oldest",
    "current",
    `import("vite").then(({ build }) => build({ ...${VITE},
    build: { watch: {}, outDir: "out", emptyOutDir: false, lib: { entry: "src/main.ts", formats: ["cjs"], fileName: () => "main.js" } } }));`,
  ],
  Rollup: ["rollup", "current", "current", rollup("rollup")],
  Rolldown: [
    "rolldown",
    "current",
    "typescript7",
    rollup("rolldown")
      .replace('require("rolldown")', 'import("rolldown").then((it) => it')
      .replace(/;$/, ");"),
  ],
  webpack: [
    "webpack",
    "current",
    "typescript7",
    `${webpack("webpack", "./strip.cjs")}.watch({}, ${report});`,
  ],
  Rspack: [
    "rspack",
    "hosts",
    "hosts",
    `${webpack("@rspack/core", "builtin:swc-loader")}.watch({}, ${report});`,
  ],
  esbuild: [
    "esbuild",
    "current",
    "current",
    `require("esbuild")
    .context({ entryPoints: ["src/main.ts"], bundle: true, format: "cjs", outdir: "out", plugins }).then((context) => context.watch());`,
  ],
};

const script = (plugin, text, types = "tsconfig.json") => `const fs = require("node:fs");
process.chdir(__dirname);
const plugins = [require("symops/${plugin}")({ types: ${JSON.stringify(types)} })];
${text}`;

const totalOf = (project) => project.node("-p", 'require("./app/out/main").total').stdout.trim();

/** Waits until `read` gives `expected`, and fails with what it gave if that takes too long. */
async function eventually(read, expected) {
  const deadline = Date.now() + 40_000;
  // A second reading could find the file half written.
  let found;
  while ((found = read()) !== expected && Date.now() < deadline) await sleep(200);
  expect(found).toBe(expected);
}

async function whileRunning(child, action) {
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (data) => (output += data));
  try {
    await action(() => output);
  } catch (error) {
    error.message += `\nThe watcher printed:\n${output}`;
    throw error;
  } finally {
    child.kill();
  }
}

async function followsEdits(project, edits = EDITS) {
  for (const [edit, total] of edits) {
    project.write(edit);
    await eventually(() => totalOf(project), total);
  }
}

function startWatcher(name, files, types) {
  const [plugin, stack, typescript, text] = WATCHERS[name];
  const project = createProject({ ...files, "app/watch.cjs": script(plugin, text, types) }, { stack });
  return [useTypeScript(project, typescript), project.start("app/watch.cjs")];
}

test.each(Object.keys(WATCHERS))("%s", (name) => {
  const [project, child] = startWatcher(name, FILES);
  return whileRunning(child, () => followsEdits(project));
});

test.each(Object.keys(WATCHERS))("%s without types follows a config", (name) => {
  const [project, child] = startWatcher(name, FILES, false);
  return whileRunning(child, () => followsEdits(project, UNTYPED_EDITS));
});

test.each([
  ["tspc", "-p", "app", "--watch"],
  ["symops", "tsc", "-b", "app", "--watch"],
])("%s %s follows a config", (command, ...args) => {
  const project = createProject({ ...FILES, ...EDITS[2][0] });
  const edits = [[{}, "NaN,1,NaN,NaN"], ...configEdits("NaN,1,NaN,NaN")];
  return whileRunning(project.start(project.bin(command), ...args), () => followsEdits(project, edits));
});

test.each([
  ["-p", "app", "--incremental"],
  ["-b", "app"],
])("symops tsc %s, from one run to the next, follows a config", (...args) => {
  const project = createProject({ ...FILES, ...EDITS[2][0] });
  const remove = () => fs.rmSync(project.path("app/src/symops.config.json"));
  for (const [edit, total] of [
    [{}, "NaN,1,NaN,NaN"],
    ...configEdits("NaN,1,NaN,NaN"),
    [remove, "NaN,1,NaN,NaN"],
  ]) {
    if (edit === remove) remove();
    else project.write(edit);
    project.run(project.bin("symops"), "tsc", ...args);
    expect([edit, totalOf(project)]).toEqual([edit, total]);
  }
});

test.each(["current", "typescript7"])("symops tsc --watch, with the TypeScript of %s", (stack) => {
  const project = createProject(FILES, { stack });
  return whileRunning(project.start(project.bin("symops"), "tsc", "-p", "app", "--watch"), () =>
    followsEdits(project),
  );
});

test.each([
  ["webpack", "current", webpack("webpack", "./strip.cjs", 'cache: { type: "filesystem" },')],
  ["rspack", "hosts", webpack("@rspack/core", "builtin:swc-loader", 'cache: { type: "persistent" },')],
])("the cache of %s, from one run to the next", (plugin, stack, compiler) => {
  const text = `const compiler = ${compiler};\ncompiler.run((...outcome) => compiler.close(() => (${report})(...outcome)));`;
  const project = createProject({ ...FILES, "app/build.cjs": script(plugin, text) }, { stack });
  for (const [edit, total] of EDITS) {
    project.write(edit).run("app/build.cjs");
    expect([edit, totalOf(project)]).toEqual([edit, total]);
  }
  expect(project.exists("app/node_modules/.cache")).toBe(true);
});

test.each(["Rollup", "webpack", "Rspack", "esbuild"])(
  "%s recovers when its first load of the types has failed",
  (name) => {
    const { "app/tsconfig.json": config, ...files } = FILES;
    const [project, child] = startWatcher(name, files);
    return whileRunning(child, async (output) => {
      await eventually(() => /symops: cannot find .*tsconfig.json/.test(output()), true);
      project.write({ "app/tsconfig.json": config, ...EDITS[2][0] });
      await eventually(() => totalOf(project), "NaN,1,NaN,NaN");
    });
  },
);

test("Vite's dev server reports a tsconfig that goes wrong, and recovers", () => {
  const [project, child] = startWatcher("Vite's dev server", FILES);
  return whileRunning(child, async (output) => {
    await eventually(() => totalOf(project), EDITS[0][1]);
    project.write({
      "app/tsconfig.json": { ...FILES["app/tsconfig.json"], references: [{ path: "../missing" }] },
    });
    await eventually(() => output().includes("cannot find"), true);
    project.write({ "app/tsconfig.json": FILES["app/tsconfig.json"], ...EDITS[2][0] });
    await eventually(() => totalOf(project), "NaN,1,NaN,NaN");
  });
});

test("a folder that cannot be read does not stop symops tsc 7 --watch", () => {
  // Root may read anything, so for root the refusal is imitated.
  const refusing = `const fs = require("node:fs");
for (const name of ["readdirSync", "watch"]) {
  const own = fs[name];
  fs[name] = (path, ...rest) => {
    if (String(path).endsWith("private")) throw Object.assign(new Error("permission denied"), { code: "EACCES" });
    return own(path, ...rest);
  };
}`;
  const project = createProject({ ...FILES, "refusing.cjs": refusing }, { stack: "typescript7" });
  fs.mkdirSync(project.path("app/src/private"), { mode: 0 });
  const flags = process.getuid?.() === 0 ? ["--require", "./refusing.cjs"] : [];
  const child = project.start(...flags, project.bin("symops"), "tsc", "-p", "app", "--watch");
  return whileRunning(child, () => followsEdits(project)).finally(() =>
    fs.rmdirSync(project.path("app/src/private")),
  );
});
