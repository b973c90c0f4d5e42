const { createProject } = require("../../../support/project");

test.each([
  ["main.cjs", []],
  ["main.mjs", []],
  ["main.mjs", ["--import", "node:os"]],
])("a bad config is one line, for %s %j", (file, others) => {
  const project = createProject({ "symops.config.json": { scope: "some" }, [file]: "console.log(1);" });
  expect(project.node(...others, "--import", "symops/register", file)).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringMatching(/^.*symops\.config\.json: symops: option "scope" cannot be "some".*\n$/),
  });
});
