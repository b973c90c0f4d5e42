// Bun as a runtime and a test runner. fixtures.test.js has `Bun.build`.
const { prints, PROBE } = require("../../../support/bundlers/index");
const { fixtures } = require("../../../support/fixtures");
const { createProject } = require("../../../support/project");

function createBunProject(files) {
  const project = createProject(files, { stack: "hosts" });
  const bun = (...args) => project.spawn(project.bin("bun"), ...args);
  return { ...project, bun, preloaded: (file) => bun("--preload", "symops/bun", file) };
}

describe.each(["run", "typescript"])("the fixtures of %s", (set) => {
  const { files, programs } = fixtures(set);
  test.each(programs)("%s", (program) => {
    expect(createBunProject(files).preloaded(`./src/${program}`)).toMatchObject(prints(""));
  });
});

test("CommonJS, JSX and TypeScript keep working, and installed packages are left alone", () => {
  const project = createBunProject({
    "main.tsx": `
      /** @jsxRuntime classic */
      /** @jsx h */
      import required from "./required.cjs";
      import plain from "./plain.cjs";
      import detected from "./detected.js";
      import installed from "installed";
      const h = (_tag: string, props: { a: string }) => props.a;
      console.log(<i a={${PROBE}} />, required, plain, detected.value, installed);`,
    "required.cjs": `module.exports = require("./inner.cjs") + ${PROBE};`,
    "inner.cjs": `module.exports = ${PROBE};`,
    "plain.cjs": 'module.exports = "plain";',
    "detected.js": `exports.value = ${PROBE};`,
    "node_modules/installed/index.js": `module.exports = ${PROBE};`,
  });
  expect(project.preloaded("./main.tsx")).toMatchObject(
    prints("overloaded overloadedoverloaded plain overloaded native\n"),
  );
});

test("options come from the config, and an error keeps its line", () => {
  const files = { "main.js": "const pair = [{}, 1];\n\nconsole.log(pair[0] * pair[1]);\nexport {};" };
  expect(createBunProject(files).preloaded("./main.js").stderr).toMatch(/Object \* number[^]*main\.js:3:/);
  const lenient = createBunProject({ ...files, "symops.config.json": { unmatched: "native" } });
  expect(lenient.preloaded("./main.js")).toMatchObject(prints("NaN\n"));
});

test("bun test, through bunfig.toml", () => {
  const project = createBunProject({
    "bunfig.toml": '[test]\npreload = ["symops/bun"]\n',
    "a.test.ts": `import { expect, test } from "bun:test";\ntest("a", () => expect(${PROBE}).toBe("overloaded"));`,
  });
  expect(project.bun("test")).toMatchObject({ status: 0, stderr: expect.stringContaining("1 pass") });
});

test("Bun.build refuses the plugin for esbuild", () => {
  const build = 'await Bun.build({ entrypoints: ["./build.js"], plugins: [require("symops/esbuild")()] });';
  expect(createBunProject({ "build.js": build }).bun("./build.js").stderr).toContain("use symops/bun");
});

test("Node is told to use the loader", () => {
  expect(createProject().node("-e", 'require("symops/bun")').stderr).toContain("use symops/register");
});

test("the alarm sounds in a file that symops missed, and not in one that is meant to be native", () => {
  const project = createBunProject({
    // What is loaded before symops is not compiled.
    "early.js": 'await import("./missed.js");',
    "main.js": `
      import { join } from "./native.js";
      import { sum } from "./missed.js";
      class Money { [Symbol.add]() { return 3; } toString() { return "$1"; } }
      console.log(join(new Money(), new Money()));
      sum(new Money(), new Money());`,
    "native.js": '"use native operators";\nexport const join = (a, b) => a + b;',
    "missed.js": "export const sum = (a, b) => a + b;",
  });
  const { stdout, stderr } = project.bun("--preload", "./early.js", "--preload", "symops/bun", "./main.js");
  expect(stdout).toBe("$1$1\n");
  expect(stderr).toMatch(/missed\.js:1:\d+: Money has operators/);
});
