const fs = require("node:fs");
const path = require("node:path");
const { hasNodes } = require("../../../support/nodes");

/** The oldest tools, under the oldest Node. */
const OLDEST = { stack: "oldest", node: hasNodes() ? "20.19.3" : undefined };

/** Makes a package that the project's stack has under an alias the project's own `name`. */
function useAlias(project, name, alias) {
  fs.mkdirSync(project.path("node_modules"), { recursive: true });
  fs.symlinkSync(path.join(project.modules, alias), project.path(`node_modules/${name}`));
  return project;
}

module.exports = { OLDEST, useAlias };
