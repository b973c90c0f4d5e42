// What the releases compiled still runs. test/fixtures/released has their output for test/fixtures/run.
const { fixtures } = require("../../support/fixtures");
const { createProject } = require("../../support/project");

const { files, programs } = fixtures("released");

test.each(programs)("%s", (program) => {
  expect(createProject(files, { stack: "bare" }).node(`src/${program}`)).toMatchObject({
    status: 0,
    output: "",
  });
});
