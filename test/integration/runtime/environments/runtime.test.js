const { babel } = require("../../../support/babel");
const { compiledName, fixtures } = require("../../../support/fixtures");
const { createProject, readFolder } = require("../../../support/project");

const run = fixtures("run");
const programs = readFolder("test/integration/runtime/environments/programs", "src/environments/");
let project;
beforeAll(() => {
  project = babel(createProject({ ...run.files, ...programs }), { plugins: ["symops/babel"] });
});
const passes = (...args) => expect(project.node(...args)).toMatchObject({ status: 0, output: "" });

describe("where code cannot be made from strings", () => {
  const flag = "--disallow-code-generation-from-strings";
  test("eval is refused", () => {
    expect(project.node(flag, "-e", "eval('1')").stderr).toContain("EvalError");
  });
  test.each(["operators.mjs", "dispatch.mjs", "define.mjs", "targets.mjs", "commonjs.cjs"])(
    "%s runs",
    (file) => {
      passes(flag, `out/${compiledName(file)}`);
    },
  );
});

test("operators run with frozen built-ins, if the runtime is loaded before they are frozen", () => {
  const freeze =
    "[Object, Function, Array, Number, Boolean, Symbol].forEach((C) => [C, C.prototype].forEach(Object.freeze))";
  passes("-e", `require("symops"); ${freeze}; import("./out/operators.mjs")`);
});

test.each(Object.keys(programs).map((file) => file.slice("src/".length)))("%s", (file) =>
  passes(`out/${file}`),
);

describe("beside another library", () => {
  test.each([
    ["require", "require('symops')"],
    ["import", "import('symops')"],
  ])("%s says that Symbol.add is taken", (_, load) => {
    const { status, stderr } = project.node("-e", `Symbol.add = Symbol("add"); ${load}`);
    expect(status).toBe(1);
    expect(stderr).toContain(
      'TypeError: symops needs Symbol.add to be Symbol.for("+"), but another library has already defined it as something else',
    );
  });

  test("the same key is shared", () => {
    passes("-e", `Symbol.add = Symbol.for("+"); import("./out/operators.mjs")`);
  });
});

test('with unmatched: "native", the left operand is converted before a revoked proxy throws', () => {
  const source = `const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    const less = (a, b) => a < b;
    try { less({ valueOf: () => console.log("converted") }, proxy); } catch (error) { console.log(error.name); }`;
  const lenient = babel(createProject({ "src/main.cjs": source }), {
    plugins: [["symops/babel", { unmatched: "native" }]],
  });
  expect(lenient.run("out/main.cjs")).toBe("converted\nTypeError\n");
});
