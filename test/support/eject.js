// Projects that `symops eject` is run on.
const fs = require("node:fs");
const { typescriptProject } = require("./tsc");

/** A project on TypeScript `version`, with `eject(...)`, and `stock(...)`, which runs tsc with no plugin. */
function ejectable(files, version = "7") {
  const project = typescriptProject(files, { compiler: `symops tsc ${version}` });
  return Object.assign(project, {
    eject: (...args) => project.node(project.bin("symops"), "eject", ...args),
    /** Ejects, and returns what follows the diff. Throws if it fails. */
    ejectAll(...args) {
      const output = project.run(project.bin("symops"), "eject", "--yes", ...args);
      return output.slice(output.search(/^(Rewrote|No file needs)/m));
    },
    stock(...args) {
      fs.rmSync(project.path("out"), { recursive: true, force: true });
      return project.node(project.bin("tsc"), ...args).output;
    },
    sources: (folder = "src") =>
      Object.fromEntries(
        fs
          .readdirSync(project.path(folder), { recursive: true })
          .map((name) => `${folder}/${name}`)
          .filter((name) => fs.statSync(project.path(name)).isFile())
          .map((name) => [name, project.read(name)]),
      ),
  });
}

module.exports = { ejectable };
