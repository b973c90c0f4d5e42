const fs = require("node:fs");

module.exports = (terser) =>
  ["big.js", "decimal.js", "acorn"].map(
    (name) =>
      terser.minify_sync(fs.readFileSync(require.resolve(name), "utf8"), { compress: { passes: 2 } }).code,
  );
