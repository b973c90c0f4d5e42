// The programs in the playground's menu.
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { root } from "./packs.mjs";

const read = (file) => readFileSync(join(root, file), "utf8");
const own = (name) => `site/playground/programs/${name}`;
const marked = (...files) => files.map((file) => `// @filename: ${basename(file)}\n${read(file)}`).join("\n");
const within = (folder, ...names) => names.map((name) => `examples/${folder}/${name}`);
const sourcesOf = (folder) => within(`${folder}/src`, ...readdirSync(join(root, "examples", folder, "src")));

const singles = readdirSync(join(root, "examples")).filter(
  (name) => name.endsWith(".mjs") && name !== "run.mjs",
);

export const MENU = {
  start: read(own("start.ts")),
  fusion: marked(own("fusion/main.ts"), own("fusion/methods.ts")),
  ...Object.fromEntries(singles.map((name) => [basename(name, ".mjs"), marked(`examples/${name}`)])),
  "n-body": marked(
    ...within("n-body", "operators.mjs", "methods.mjs", "Vector.mjs", "planets.mjs", "main.mjs"),
  ),
  orbits: marked(...within("orbits/src", "physics.js", "system.js"), own("orbits.js")),
  units: marked(...within("units/src", "main.ts", "Quantity.ts", "dimension.ts")),
  "ray-tracer": marked(...sourcesOf("ray-tracer")),
  mixer: marked(...sourcesOf("mixer")),
};
