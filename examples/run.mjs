// Compiles and runs every example, or those named as arguments.
import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { transformFileSync } from "@babel/core";

const here = dirname(fileURLToPath(import.meta.url));

function node(...args) {
  const { status } = spawnSync(process.execPath, args, { stdio: "inherit" });
  if (status !== 0) process.exit(status ?? 1);
}

/** Compiles a file into examples/dist, with the babel.config.js of the repository. */
function babel(file) {
  const output = join(here, "dist", file);
  const { code } = transformFileSync(join(here, file), {
    root: dirname(here),
    sourceMaps: "inline",
    sourceFileName: join(here, file),
  });
  mkdirSync(dirname(output), { recursive: true });
  writeFileSync(output, code);
  return output;
}

/** Compiles a TypeScript project into its own dist. */
function tspc(folder) {
  node(createRequire(import.meta.url).resolve("ts-patch/bin/tspc.js"), "--project", join(here, folder));
  return join(here, folder, "dist/main.js");
}

// Each builds one example and returns its program.
const examples = {
  first: () => tspc("first"),
  ...Object.fromEntries(
    [
      "vectors",
      "fractions",
      "money",
      "quantity",
      "complex",
      "dates",
      "matrix",
      "generic",
      "query",
      "invoice",
    ].map((name) => [name, () => babel(`${name}.mjs`)]),
  ),
  "n-body"() {
    const files = readdirSync(join(here, "n-body")).filter((name) => name.endsWith(".mjs"));
    for (const file of files) babel(join("n-body", file));
    return join(here, "dist/n-body/main.mjs");
  },
  units: () => tspc("units"),
  "ray-tracer": () => tspc("ray-tracer"),
  mixer: () => tspc("mixer"),
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(examples);
const unknown = names.find((name) => !Object.hasOwn(examples, name));
if (unknown !== undefined) {
  console.error(`There is no example "${unknown}" to run. Choose from: ${Object.keys(examples).join(", ")}.`);
  console.error("The web pages start with: npx vite examples/orbits, and npx vite examples/shader");
  process.exit(1);
}

for (const name of names) {
  if (names.length > 1) console.log(`\n== ${name} ==`);
  node("--enable-source-maps", examples[name]());
}
