const fs = require("node:fs");
const path = require("node:path");
const own = require("../../../packages/runtime/operators/own-files");

const read = (module) => fs.readFileSync(path.join(__dirname, "../../../packages", `${module}.ts`), "utf8");

test.each([
  [`${own.RUNTIME_FOLDER}/globals`, "interface SymbolConstructor"],
  [`${own.ADAPTERS_FOLDER}/decimal`, 'from "decimal.js"'],
  [own.PRELOADS.compiler, "patchCompilerOnLoad()"],
  [own.PRELOADS.loader, "register"],
])("%s is where symops looks for it", (module, text) => {
  expect(read(module)).toContain(text);
});
