// A peer that is too old keeps nobody from installing symops, and is refused by the entry points that use it.
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { createProject, root, tarball } = require("../../../support/project");

const create = (files) => createProject(files, { stack: "refused" });

test("npm installs symops beside them", () => {
  const project = create();
  for (const file of ["package.json", "package-lock.json"]) {
    fs.cpSync(path.join(root, "test/stacks/refused", file), project.path(file));
  }
  const flags = ["--package-lock-only", "--prefer-offline", "--no-audit"];
  execFileSync("npm", ["install", tarball, ...flags], { cwd: project.dir, stdio: "pipe" });
  expect(JSON.parse(project.read("package-lock.json")).packages).toMatchObject({
    "node_modules/symops": {},
    "node_modules/typescript": { version: "5.8.3" },
  });
});

test.each([
  ['require("@babel/core").transformSync("", { plugins: ["symops/babel"] })', 'Requires Babel "^7.22.0'],
  ['require("symops/transpile").transformer()', "TypeScript 5.8.3 is not supported."],
  ['import("symops/big.js")', "symops/big.js needs big.js 6 or later."],
  ['import("symops/decimal.js")', "symops/decimal.js needs decimal.js 8 or later."],
  ['import("symops/three")', "symops/three needs three 0.160 or later. This one is 0.159."],
  [
    'Object.defineProperty(process.versions, "node", { value: "20.18.3" }); require("symops/register")',
    "Node 20.18.3 is not supported.",
  ],
])("%s", (script, message) => {
  const project = create({});
  expect(project.node("-e", script)).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
});
