const fs = require("node:fs");
const path = require("node:path");
const { modulesOf, root } = require("./stacks");

/**
 * Installs packages in a project whose stack lacks them, with symops beside them. Each is the name of one of the
 * repository's, or `[name, stack, alias]` for a package of another stack.
 */
function install(project, ...packages) {
  const modules = project.path("node_modules");
  fs.cpSync(path.join(project.modules, "symops"), path.join(modules, "symops"), { recursive: true });
  for (const each of packages) {
    const [name, stack, alias = name] = [each].flat();
    const source = path.join(stack ? modulesOf(stack) : path.join(root, "node_modules"), alias);
    fs.mkdirSync(path.dirname(path.join(modules, name)), { recursive: true });
    fs.symlinkSync(fs.realpathSync(source), path.join(modules, name));
  }
  return project;
}

module.exports = { install };
