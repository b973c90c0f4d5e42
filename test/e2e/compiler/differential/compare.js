const { createProject, readFolder } = require("../../../support/project");

/** Runs kit/compare.js in a project of its own. Gives `{ differing, shortest }` for each variant. */
function compare(suite, variants) {
  const project = createProject(readFolder("test/e2e/compiler/differential/kit"));
  return JSON.parse(project.run("compare.js", JSON.stringify(suite), JSON.stringify(variants)));
}

module.exports = { compare };
