const fs = require("node:fs");
const path = require("node:path");
const { root } = require("./project");

/** Installs packages of the repository in a project whose stack lacks them, with symops beside them. */
function install(project, ...names) {
  const modules = project.path("node_modules");
  fs.cpSync(path.join(project.modules, "symops"), path.join(modules, "symops"), { recursive: true });
  for (const name of names) {
    fs.mkdirSync(path.dirname(path.join(modules, name)), { recursive: true });
    fs.symlinkSync(fs.realpathSync(path.join(root, "node_modules", name)), path.join(modules, name));
  }
  return project;
}

module.exports = { install };
