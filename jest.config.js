// The tests of the packed package, but for the slow ones.
const tools = require("./jest.tools.config");

module.exports = {
  ...tools,
  testMatch: ["**/*.test.js", ...tools.testMatch.map((pattern) => `!${pattern}`)],
  testPathIgnorePatterns: ["<rootDir>/test/output", "<rootDir>/test/unit"],
};
