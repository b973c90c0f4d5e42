// The tests of the packed package, but for the slow ones.
const { testRegex: slow, ...shared } = require("./jest.tools.config");

module.exports = {
  ...shared,
  testMatch: ["**/*.test.js"],
  testPathIgnorePatterns: [
    "<rootDir>/test/output",
    "<rootDir>/test/unit",
    "<rootDir>/test/vscode",
    "<rootDir>/test/scaffolds",
    ...slow,
  ],
};
