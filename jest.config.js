/** What the tests of the packed package share. */
const packed = {
  globalSetup: "<rootDir>/test/support/global-setup.js",
  globalTeardown: "<rootDir>/test/support/global-teardown.js",
  // Tests are plain CommonJS. What they test, they compile with the real tools.
  transform: {},
};

/** These run on the source in packages/, with no build. */
const source = {
  transform: { "\\.ts$": "<rootDir>/test/support/strip-types.js" },
  moduleNameMapper: { "^oxc-parser$": "<rootDir>/test/support/oxc-parser.js" },
};

const project = (name, settings) => ({
  displayName: name,
  roots: [`<rootDir>/test/${name}`],
  testMatch: ["**/*.test.js"],
  ...settings,
});

module.exports = {
  projects: [
    project("unit", source),
    project("integration", packed),
    project("e2e", packed),
    project("site", { transform: {} }),
  ],
  testTimeout: 400_000,
  maxWorkers: "100%",
};
