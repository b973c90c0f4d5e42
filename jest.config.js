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
  "compiler/(differential/mutations|real-code/types)",
  "fusion/hosts",
  "hosts/editor/(neovim|vscode|diagnostics)",
  "hosts/node/(deno|ts-node)",
  "hosts/tsc/(errors|modes)",
  "package/(orbits|shader|source|versions|windows)",
  "syntax/babel-plugin/metro",
  "tools/eject/(adapters|published)",
  "tools/setup/(scaffolds/(?!vite)|scripts)",
  "types/checker/typed-programs/mutations",
  "types/project/(far-changes|stored|upgrade|warm)",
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
