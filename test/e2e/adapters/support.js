const { install } = require("../../support/libraries");
const { createProject, readFolder } = require("../../support/project");

const typed = {
  ...readFolder("test/integration/adapters/types"),
  ...readFolder("test/e2e/adapters/types"),
};

/** A file of types/ as the sources of a project, once for each of these extensions. */
const typedSources = (name, ...extensions) => ({
  "src/type-of.ts": typed["type-of.ts"],
  ...Object.fromEntries(extensions.map((extension) => [`src/${name}.${extension}`, typed[`${name}.ts`]])),
});

/** The programs of test/integration/adapters, beside a library of the stack `old-libraries`. */
function withOld(name, alias) {
  const project = createProject(readFolder("test/integration/adapters/programs"));
  return install(project, [name, "old-libraries", alias]);
}

module.exports = { typedSources, withOld };
