const fs = require("node:fs");

module.exports = ({ marked }) =>
  ["acorn", "terser", "marked"].map((name) =>
    marked(fs.readFileSync(`../node_modules/${name}/README.md`, "utf8")),
  );
