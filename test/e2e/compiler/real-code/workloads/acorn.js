const fs = require("node:fs");

module.exports = (acorn) =>
  acorn.parse(fs.readFileSync(require.resolve("big.js"), "utf8"), { ecmaVersion: "latest", locations: true });
