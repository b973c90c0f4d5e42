// Compiles the JavaScript examples, with the plugin as it is built in dist/.
module.exports = { plugins: [require.resolve("symops/babel")] };
