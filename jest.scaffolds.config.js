// Whole apps from their official scaffolds, with real installs.
module.exports = {
  ...require("./jest.tools.config"),
  testRegex: ["/test/scaffolds/.*\\.test\\.js$"],
  testTimeout: 400_000,
};
