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

/** The tests of test/e2e that are too slow for every commit. `npm run test:release` runs them. */
const RELEASE = [
  "adapters/(babylon|loading|prisma|three-fusion|three-tsl)",
  "babel-plugin/metro",
  "checker/typed-programs/mutations",
  "compiler/(differential/mutations|real-code/types|fusion/hosts)",
  "editor/(neovim|vscode|diagnostics)",
  "eject/(adapters|published)",
  "node/(deno|ts-node)",
  "package/(orbits|shader|source|versions|windows)",
  "project/(far-changes|stored|upgrade|warm)",
  "setup/(scaffolds/(?!vite)|scripts)",
  "tsc/(errors|modes)",
].map((pattern) => `/test/e2e/${pattern}`);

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
    project("e2e", { ...packed, testPathIgnorePatterns: RELEASE }),
    {
      ...packed,
      displayName: "release",
      roots: ["<rootDir>/test/e2e"],
      testRegex: RELEASE.map((each) => `${each}.*\\.test\\.js$`),
    },
    project("site", { transform: {} }),
  ],
  testTimeout: 400_000,
  maxWorkers: "100%",
};
