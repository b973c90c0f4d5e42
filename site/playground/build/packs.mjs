// The packages that the playground fetches, each as one JSON file. They are taken from the root's install.
import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

export const root = fileURLToPath(new URL("../../..", import.meta.url));

const TYPES = /\.d\.[cm]?ts$|^package\.json$/;

/** `scripts` are the library's own modules, and `files` says which other files of which packages the compiler reads. */
const LIBRARIES = {
  "decimal.js": { adapters: ["decimal.js"], scripts: ["decimal.js"], files: { "decimal.js": TYPES } },
  "big.js": { adapters: ["big.js"], scripts: ["big.js"], files: { "@types/big.js": TYPES } },
  "bignumber.js": { adapters: ["bignumber.js"], scripts: ["bignumber.js"], files: { "bignumber.js": TYPES } },
  three: {
    adapters: ["three", "three/in-place"],
    scripts: ["three"],
    // Fusion reads the classes in the second.
    files: { "@types/three": /^(?!examples).*\.d\.c?ts$|^package\.json$/, three: /^build\/three\.core\.js$/ },
  },
  temporal: {
    adapters: ["temporal"],
    scripts: ["temporal-polyfill/global", "temporal-polyfill/types/global"],
    files: { "temporal-polyfill": TYPES, "temporal-spec": TYPES },
  },
};

/** Each library, and the imports that need it. */
export const IMPORTS = Object.fromEntries(
  Object.entries(LIBRARIES).map(([name, { adapters, scripts }]) => [
    name,
    [...scripts, ...adapters.map((each) => `symops/${each}`)],
  ]),
);

/** The texts of a package's files that match, by their paths on the playground's disk. */
function filesOf(name, pattern) {
  const folder = name === "symops" ? root : join(root, "node_modules", name);
  const list = (below) =>
    readdirSync(join(folder, below), { recursive: true }).map((each) =>
      posix.join(below, each.replaceAll("\\", "/")),
    );
  const all = name === "symops" ? ["package.json", ...list("dist")] : list("");
  return Object.fromEntries(
    all
      .filter((each) => pattern.test(each))
      .map((each) => [`/node_modules/${name}/${each}`, readFileSync(join(folder, each), "utf8")]),
  );
}

async function libraryPack({ scripts, files }) {
  const pack = { scripts: {}, entries: {}, files: {} };
  for (const [name, pattern] of Object.entries(files)) Object.assign(pack.files, filesOf(name, pattern));
  for (const name of scripts) {
    // `import` and `require` of a library have to give one class, as they do for its CommonJS build.
    const stdin = { contents: `module.exports = require("${name}");`, resolveDir: root };
    const settings = {
      bundle: true,
      write: false,
      format: "cjs",
      minifyWhitespace: true,
      mainFields: ["main"],
    };
    const { outputFiles } = await build({
      stdin,
      ...settings,
      conditions: [],
      alias: { three: "./node_modules/three/build/three.module.js" },
      absWorkingDir: root,
    });
    pack.entries[name] = `/node_modules/${name}/build/bundle.cjs`;
    pack.scripts[pack.entries[name]] = outputFiles[0].text;
  }
  return pack;
}

function runtimePack() {
  const { exports } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const entries = Object.entries(exports)
    .filter(([, target]) => target.require)
    .map(([name, { require }]) => [
      posix.join("symops", name),
      posix.join("/node_modules/symops", require.default ?? require),
    ]);
  return {
    entries: Object.fromEntries(entries),
    scripts: filesOf("symops", /^dist\/(adapters\/.*|runtime\/(main|internal))\.js$/),
    files: filesOf("symops", /^dist\/((runtime|adapters)\/.*\.d\.m?ts|adapters\/.*\.mjs)$/),
  };
}

function compilerPack() {
  const unused =
    "adapters|runtime/(?!operators|index)|tools|hosts/(exec|node|tsc)|syntax/transform|types/typescript-7";
  return {
    entries: {},
    scripts: filesOf("symops", new RegExp(`^package\\.json$|^dist/(?!${unused}).*\\.js$`)),
    files: {
      ...filesOf("symops", /\/view-helper\.d\.ts$/),
      ...filesOf("typescript", /^lib\/lib\.(es5|es20[12]\d|esnext|decorators|webworker)\b.*\.d\.ts$/),
    },
  };
}

export async function createPacks() {
  const packs = { runtime: runtimePack(), compiler: compilerPack() };
  for (const [name, library] of Object.entries(LIBRARIES)) packs[name] = await libraryPack(library);
  return packs;
}
