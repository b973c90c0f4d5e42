const { createProject } = require("../../../support/project");

const create = (files) => createProject(files, { stack: "neighbours" });

const COMPILE = `import { transformFileSync } from "@babel/core";
import { readFileSync } from "node:fs";
const [file, { plugins = [], ...rest }] = [process.argv[2], JSON.parse(readFileSync("tool.json", "utf8"))];
const orders = [plugins, ["symops/babel", ...plugins], [...plugins, "symops/babel"]];
console.log(JSON.stringify(orders.map((each) => transformFileSync(file, { configFile: false, ...rest, plugins: each }).code)));`;

/** Compiles a file with another tool's Babel configuration: without symops, with it first, and with it last. */
function besideBabelTool(config, name, source) {
  const project = create({ [name]: source, "tool.json": config, "compile.mjs": COMPILE });
  const codes = JSON.parse(project.run("compile.mjs", name));
  const run = (code) => project.write({ "out.mjs": code }).run("out.mjs");
  return { codes, run };
}

module.exports = { besideBabelTool, create };
