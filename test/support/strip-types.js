// A Jest transformer, with which the unit tests load packages/ without a build.
const { transformSync } = require("esbuild");

module.exports = {
  process: (code, sourcefile) =>
    transformSync(code, { loader: "ts", format: "cjs", target: "node20", sourcemap: true, sourcefile }),
};
