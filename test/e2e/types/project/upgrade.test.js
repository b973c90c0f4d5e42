// What was built by another version of symops, by stock tsc, or against another package is built again.
const fs = require("node:fs");
const { tsconfig, typescriptProject, VEC } = require("../../../support/tsc");

const MAIN = 'import { price } from "prices";\nexport const total = JSON.stringify(price + price);';
const prices = (declarations, code) => ({
  "node_modules/prices/index.d.ts": declarations,
  "node_modules/prices/index.js": code,
});
const AS_NUMBER = prices("export const price: number;", "exports.price = 2;");
const AS_OBJECT = prices("export const price: any;", 'exports.price = { [Symbol.for("+")]: () => "sum" };');

/** A project with a copy of symops of its own, whose version can be changed. */
function create(options, files) {
  const project = typescriptProject({
    "tsconfig.json": tsconfig(options),
    "src/main.ts": MAIN,
    ...AS_NUMBER,
    ...files,
  });
  fs.cpSync(`${project.modules}/symops`, project.path("node_modules/symops"), { recursive: true });
  const manifest = "node_modules/symops/package.json";
  return Object.assign(project, {
    upgrade: () => project.write({ [manifest]: { ...JSON.parse(project.read(manifest)), version: "9.0.0" } }),
    symops: (...args) =>
      project.run("node_modules/symops/dist/tools/cli/main.js", "tsc", ...args, "--listEmittedFiles"),
    total: () => project.run("-p", 'require("./out/main").total').trim(),
  });
}

test.each([
  ["with overloads", { "src/vec.ts": VEC }],
  ["without", {}],
])("tspc --incremental after an upgrade, %s", (_, files) => {
  const project = create({ incremental: true }, files).build();
  expect(project.tsc("--listEmittedFiles").stdout).not.toContain("main.js");
  expect(project.upgrade().tsc("--listEmittedFiles").stdout).toContain("main.js");
});

test.each([{ composite: true }, {}])("symops tsc --build with %j", (options) => {
  const project = create(options);
  project.run(project.bin("tsc"), "-b");
  expect(project.symops("-b")).toContain("main.js");
  expect(project.symops("-b")).toBe("");
  expect(project.upgrade().symops("-b")).toContain("main.js");
  project.write(AS_OBJECT).symops("-b");
  expect(project.total()).toBe('"sum"');
});
