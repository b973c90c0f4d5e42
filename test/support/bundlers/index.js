const fs = require("node:fs");
const { createProject } = require("../project");

const HOSTS = ["vite", "rollup", "webpack", "esbuild"];

/** These have a stack of their own. */
const FURTHER_HOSTS = ["rolldown", "rspack", "bun"];

const STRIP_LOADER = `
module.exports = function (code, inputMap) {
  const inline = inputMap ? "\\n//# source" + "MappingURL=data:application/json;base64," + Buffer.from(JSON.stringify(inputMap)).toString("base64") : "";
  const loader = /(tsx?|jsx)$/.exec(this.resourcePath)[1];
  const result = require("esbuild").transformSync(code + inline, { loader, target: "node20", sourcemap: true, sourcefile: this.resourcePath });
  this.callback(null, result.code, JSON.parse(result.map));
};`;

/** A project that `build` bundles with one host, and whose bundles `execute` runs. */
function createBundled(host, files, where = FURTHER_HOSTS.includes(host) ? { stack: "hosts" } : {}) {
  const project = createProject(
    {
      "build.mjs": fs.readFileSync(`${__dirname}/build.mjs`),
      "strip-loader.cjs": STRIP_LOADER,
      ...files,
    },
    where,
  );
  return {
    ...project,
    build(...jobs) {
      const args = ["build.mjs", host, JSON.stringify(jobs)];
      return host === "bun" ? project.spawn(project.bin("bun"), ...args) : project.node(...args);
    },
    execute(name, entry, ...flags) {
      const bundle = `out/${name}/${entry}/main`;
      return project.node(...flags, project.exists(`${bundle}.mjs`) ? `${bundle}.mjs` : `${bundle}.cjs`);
    },
  };
}

/** An expression that says whether the file it stands in was rewritten: "overloaded" or "native". */
const PROBE = `(Object({ [Symbol.for("+")]: () => "overloaded", toString: () => "native" }) + "")`;

/** What a process that succeeds and prints exactly this returns. */
const prints = (output) => ({ status: 0, output });

module.exports = { createBundled, FURTHER_HOSTS, HOSTS, prints, PROBE };
