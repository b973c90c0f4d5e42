// What symops costs an application that overloads nothing: three's source, copied as the user's own code.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { median, table, times } from "./lib/report.mjs";
import { createProject, INIT_CONFIG, node24, root } from "./lib/workspace.mjs";

/** The builds beside the plain one. `files` are added to the project, and `options` go to the plugin. */
const BUILDS = [
  { label: "Vite build", options: {}, files: {} },
  {
    label: "Vite build, with types on TypeScript 7",
    options: { types: true },
    files: {
      "tsconfig.json": {
        compilerOptions: { allowJs: true, noEmit: true, module: "preserve", types: [] },
        include: ["main.js", "src"],
      },
    },
  },
];

const BUILD_SCRIPT = `import { build } from "vite";
const options = process.argv[2] && JSON.parse(process.argv[2]);
const start = performance.now();
const plugins = options ? [(await import("symops/vite")).default(options)] : [];
await build({ configFile: false, logLevel: "error", plugins, build: { rollupOptions: { input: "main.js", output: { entryFileNames: "main.js" } } } });
console.log(performance.now() - start);`;

function createApp(files = {}) {
  const dir = createProject(
    {
      "package.json": { type: "module" },
      "main.js": 'import * as THREE from "./src/Three.js";\nglobalThis.library = THREE;',
      "build.js": BUILD_SCRIPT,
      ...INIT_CONFIG,
      ...files,
    },
    ["test/stacks/typescript7"],
  );
  fs.cpSync(path.join(root, "node_modules/three/src"), path.join(dir, "src"), { recursive: true });
  return dir;
}

function run(dir, node, args) {
  const env = { ...process.env, SYMOPS_CACHE: path.join(dir, "cache") };
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(node, args, { cwd: dir, env, encoding: "utf8" });
  if (status !== 0) throw new Error(`node ${args.join(" ")} failed:\n${stderr}`);
  return { stdout, time: performance.now() - start };
}

/** The cells for the time without symops, then with an empty cache and with a full one. The three take turns. */
function compare(dir, repeats, without, withSymops) {
  const samples = Array.from({ length: repeats }, () => {
    fs.rmSync(path.join(dir, "cache"), { recursive: true, force: true });
    return [without(), withSymops(), withSymops()];
  });
  const [plain, ...others] = [0, 1, 2].map((column) => median(samples.map((sample) => sample[column])));
  return [`${Math.round(plain)} ms`, ...others.map((time) => times(time / plain))];
}

function buildRow({ label, options, files }, repeats) {
  const dir = createApp(files);
  const sizes = [];
  const build = (...args) => {
    const time = Number(run(dir, process.execPath, ["build.js", ...args]).stdout);
    sizes[args.length] = gzipSync(fs.readFileSync(path.join(dir, "dist/main.js")), { level: 9 }).length;
    return time;
  };
  const cells = compare(dir, repeats, build, () => build(JSON.stringify(options)));
  return [
    label,
    ...cells,
    `${Math.round((sizes[1] / sizes[0] - 1) * 100)}% of ${Math.round(sizes[0] / 1000)} kB`,
  ];
}

function startRow(release, repeats) {
  const dir = createApp();
  const node = release === "24" ? node24() : process.execPath;
  const start = (...flags) => run(dir, node, [...flags, "main.js"]).time;
  const cells = compare(dir, repeats, start, () => start("--import", "symops/register"));
  return [`start under the loader, Node ${release}`, ...cells, ""];
}

export function app({ repeats, nodes }) {
  table("three's source as an application's own code", [
    ["", "without symops", "first time", "later", "growth, gzipped"],
    ...BUILDS.map((build) => buildRow(build, repeats)),
    ...nodes.map((release) => startRow(release, repeats)),
  ]);
}
