// Each program checks an adapter's compiled operators against the library's own methods.
const { babel } = require("../../support/babel");
const { createProject, readFolder } = require("../../support/project");
const { install } = require("../../support/libraries");

const passes = { status: 0, output: "" };
let project;
beforeAll(() => {
  project = babel(createProject(readFolder("test/integration/adapters/programs", "src/")), {
    plugins: ["symops/babel"],
  });
});

test.each(["numbers", "three", "three-in-place", "three-tsl", "temporal"])("%s", (name) => {
  expect(project.node(`out/${name}.mjs`)).toMatchObject(passes);
});

test("collections", () => {
  const files = ["out/collections.mjs", "out/check.mjs"].map((file) => [file, project.read(file)]);
  const next = install(createProject(Object.fromEntries(files), { stack: "next" }), "fast-check");
  expect(next.node("out/collections.mjs")).toMatchObject(passes);
});

test("babylon", () => {
  const files = ["out/babylon.mjs", "out/check.mjs"].map((file) => [file, project.read(file)]);
  const app = install(createProject(Object.fromEntries(files), { stack: "babylon" }), "fast-check");
  expect(app.node("out/babylon.mjs")).toMatchObject(passes);
});

test("an error names the libraries' classes", () => {
  const program = `
    require("symops/decimal.js");
    require("symops").add(new (require("decimal.js"))(1), new (require("big.js"))(1));`;
  expect(project.node("-e", program).stderr).toContain("OperatorError: Decimal + Big is not defined");
});

test("without a global Temporal, the error says what to do", () => {
  const { status, stderr } = project.node("-e", 'delete globalThis.Temporal; require("symops/temporal");');
  expect(status).toBe(1);
  expect(stderr).toMatch(/^Error: symops\/temporal needs a global Temporal.*temporal-polyfill\/global/m);
});

test.each([
  ...["decimal.js", "big.js", "bignumber.js", "three"].map((name) => [name, name]),
  ["three", "three/tsl"],
  ["@babylonjs/core", "babylon"],
])("without %s, the error of symops/%s names it", (name, adapter) => {
  const { stderr } = createProject({}, { stack: "bare" }).node("-e", `import("symops/${adapter}")`);
  expect(stderr).toContain(`Cannot find package '${name}'`);
});
