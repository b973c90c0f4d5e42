const { createProject, tarball } = require("../../support/project");

test.each([
  ["publint", ["run", tarball, "--strict"]],
  ["attw", [tarball, "--format", "ascii"]],
])("%s passes", (command, args) => {
  const project = createProject();
  const { status, output } = project.node(project.bin(command), ...args);
  expect(status === 0 ? "" : output).toBe("");
});
