// node compile.js <host> <file>…: compiles and runs each file, and prints what it exports or the error.
const fs = require("node:fs");
const vm = require("node:vm");
const hosts = require("./hosts");

const [host, ...files] = process.argv.slice(2);
const results = {};
for (const file of files) {
  try {
    const code = hosts[host](fs.readFileSync(file, "utf8"), file);
    const module = {};
    vm.compileFunction(code, ["require", "module"])(require, module);
    results[file] = {
      value: String(module.exports),
      length: code.length,
      isRewritten: code.includes("symops"),
    };
  } catch (error) {
    results[file] = { error: error.message };
  }
}
console.log(JSON.stringify(results));
