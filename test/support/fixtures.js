// The programs that every host must compile and run: see test/fixtures/README.md.
const { readFolder } = require("./project");

/** A fixture set's files under `src/`, and the programs among them, relative to `src/`. */
function fixtures(set) {
  const files = readFolder(`test/fixtures/${set}`, "src/");
  const programs = Object.keys(files)
    .map((file) => file.slice("src/".length))
    .filter((file) => !file.includes("/"));
  return { files, programs };
}

/** The name of a source file's output. */
const compiledName = (file) => file.replace(/\.([mc]?)[jt]sx?$/, ".$1js");

module.exports = { fixtures, compiledName };
