// Plain tsc, with no transformer. The programs compile with no diagnostic, so each @ts-expect-error is needed.
const { createProject, readFolder } = require("../../support/project");

test.each([
  ["current", "commonjs"],
  ["typescript7", "module"],
])("the operator functions and the interfaces, on the %s stack as %s", (stack, type) => {
  const compilerOptions = { strict: true, noEmit: true, module: "nodenext", lib: ["es2022"], types: [] };
  const files = {
    ...readFolder("test/integration/runtime/types"),
    "type-of.ts": readFolder("test/integration/adapters/types")["type-of.ts"],
    "package.json": { type },
    "tsconfig.json": { compilerOptions },
  };
  const project = createProject(files, { stack });
  expect(project.node(project.bin("tsc"))).toMatchObject({ status: 0, output: "" });
});
