const fs = require("node:fs");
const path = require("node:path");
const { createProject } = require("./project");

/** A project that depends on symops and on `tools`, with `symops` to run the command and `snapshot` to read every file. */
function createUserProject({ tools = [], scripts, manifest, stack, ...files }) {
  const devDependencies = Object.fromEntries(tools.map((name) => [name, "*"]));
  const fields = { scripts, dependencies: { symops: "*" }, devDependencies, ...manifest };
  const project = createProject({ "package.json": fields, ...files }, { stack });
  const contentOf = (name) => (fs.statSync(project.path(name)).isFile() ? project.read(name) : path.sep);
  return {
    ...project,
    symops: (...args) => project.node(project.bin("symops"), ...args),
    /** Runs a script of package.json as a package manager would. */
    script(name) {
      const line = JSON.parse(project.read("package.json")).scripts[name];
      const bin = fs.mkdtempSync(path.join(project.modules, "../bin-"));
      fs.writeFileSync(path.join(bin, "symops"), `#!/bin/sh\nexec node "${project.bin("symops")}" "$@"\n`, {
        mode: 0o755,
      });
      return project.spawn("sh", "-c", `export PATH="${bin}:${project.modules}/.bin:$PATH"; ${line}`);
    },
    snapshot: () =>
      Object.fromEntries(
        fs.readdirSync(project.dir, { recursive: true }).map((name) => [name, contentOf(name)]),
      ),
  };
}

module.exports = { createUserProject };
