// Published packages compute the same before and after a rewrite with the default options.
const fs = require("node:fs");
const { isLong } = require("../../../support/mode");
const { createProject, readFolder } = require("../../../support/project");

const FILES = {
  lodash: "lodash/lodash.js",
  acorn: "acorn/dist/acorn.js",
  marked: "marked/lib/marked.cjs",
  decimal: "decimal.js/decimal.js",
  big: "big.js/big.js",
  three: "three/build/three.core.js",
  terser: "terser/dist/bundle.min.js",
  typescript: "typescript/lib/typescript.js",
};
const quick = [
  ["lodash", "babel"],
  ["marked", "babel"],
  ["big", "babel"],
  ["acorn", "transpile"],
  ["decimal", "transpile"],
];
const all = Object.keys(FILES).flatMap((name) => [
  [name, "babel"],
  [name, "transpile"],
]);

test.each(isLong ? all : quick)("%s, through %s", (name, host) => {
  const project = createProject({
    ...readFolder("test/e2e/compiler/real-code/workloads"),
    "hosts.js": fs.readFileSync(require.resolve("../differential/kit/hosts"), "utf8"),
  });
  project.run("--max-old-space-size=6144", "main.js", host, name, FILES[name]);
  expect(project.read(name === "three" ? "after.mjs" : "after.cjs")).toMatch(/["']symops\/internal["']/);
  const [before, after] = [project.read("before.json"), project.read("after.json")];
  expect(before.length).toBeGreaterThan(500);
  expect(after).toBe(before);
});
