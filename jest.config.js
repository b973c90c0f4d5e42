module.exports = {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.js"],
  testPathIgnorePatterns: ["<rootDir>/test/output", "<rootDir>/test/unit"],
  modulePathIgnorePatterns: ["<rootDir>/test/stacks", "<rootDir>/test/fixtures"],
  globalSetup: "<rootDir>/test/support/global-setup.js",
  globalTeardown: "<rootDir>/test/support/global-teardown.js",
  // Tests are plain CommonJS. What they test, they compile with the real tools.
  transform: {},
  testTimeout: 180_000,
  maxWorkers: "100%",
};
