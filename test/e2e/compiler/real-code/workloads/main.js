// node main.js <host> <workload> <file>: runs a workload on a package's file, then on a rewritten copy.
const fs = require("node:fs");
const path = require("node:path");
const hosts = require("./hosts");

async function main(host, name, file) {
  const source = fs.readFileSync(path.join("../node_modules", file), "utf8");
  const extension = name === "three" ? ".mjs" : ".cjs";
  fs.writeFileSync(`before${extension}`, source);
  // TypeScript would make a file named `.cjs` strict.
  fs.writeFileSync(
    `after${extension}`,
    hosts[host](source, extension === ".mjs" ? "before.mjs" : "before.js"),
  );
  for (const version of ["before", "after"]) {
    const copy = `./${version}${extension}`;
    const library = extension === ".mjs" ? await import(copy) : require(copy);
    fs.writeFileSync(`${version}.json`, JSON.stringify(require(`./${name}`)(library), null, 1));
  }
}

main(...process.argv.slice(2));
