// The slow tests of the packed package, which `npm test` leaves out.
module.exports = {
  roots: ["<rootDir>/test"],
  testRegex: [
    "/test/(versions|hosts|types|caches|neighbours|real-code|eslint|size)/.*\\.test\\.js$",
    "/test/(package/(readme|source)|setup/doctor|typescript/(modes|hosts|errors)|typed-programs/mutations)\\.test\\.js$",
  ],
  modulePathIgnorePatterns: ["<rootDir>/test/stacks", "<rootDir>/test/fixtures"],
  globalSetup: "<rootDir>/test/support/global-setup.js",
  globalTeardown: "<rootDir>/test/support/global-teardown.js",
  // Tests are plain CommonJS. What they test, they compile with the real tools.
  transform: {},
  testTimeout: 180_000,
  maxWorkers: "100%",
};
