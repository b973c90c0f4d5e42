// Compiles the JavaScript examples, with the plugin as it is built in dist/.
const symops = require.resolve("symops/babel");

module.exports = {
  plugins: [symops],
  overrides: [{ test: "./examples/n-body", plugins: [[symops, { types: "examples/n-body/tsconfig.json" }]] }],
};
