// Jest's `require` takes no ES module, so the unit tests load the parser with Node's own.
const { runInThisContext } = require("node:vm");

module.exports = runInThisContext("process").getBuiltinModule("node:module").createRequire(__filename)(
  "oxc-parser",
);
