const { prints } = require("../../../support/bundlers/index");
const { fixtures } = require("../../../support/fixtures");
const { createProject } = require("../../../support/project");

process.env.DENO_NO_UPDATE_CHECK = "1";

describe.each(["run", "typescript"])("Deno runs the fixtures of %s under symops/register", (set) => {
  const { files, programs } = fixtures(set);
  test.each(programs)("%s", (program) => {
    const project = createProject(
      { ...files, "package.json": { dependencies: { symops: "*" } } },
      { stack: "hosts" },
    );
    const flags = ["-A", "--preload", "npm:symops/register"];
    expect(project.spawn(project.bin("deno"), "run", ...flags, `src/${program}`)).toMatchObject(prints(""));
  });
});
