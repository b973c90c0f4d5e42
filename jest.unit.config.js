// The tests that run on the source in packages/, with no build or pack.
module.exports = {
  roots: ["<rootDir>/test/output", "<rootDir>/test/unit", "<rootDir>/packages"],
  testMatch: ["**/*.test.js"],
  transform: { "\\.ts$": "<rootDir>/test/support/strip-types.js" },
  moduleNameMapper: { "^oxc-parser$": "<rootDir>/test/support/oxc-parser.js" },
  testTimeout: 60_000,
};
