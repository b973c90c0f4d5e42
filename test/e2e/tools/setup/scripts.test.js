// Each script fails the doctor and gives a wrong value, until init has been run.
const { PROBE } = require("../../../support/bundlers");
const { chromiumPath } = require("../../../support/chromium");
const { createUserProject } = require("../../../support/setup");

const MONEY = `export class Money {
  constructor(readonly cents: number) {}
  [Symbol.add](other: Money): Money { return new Money(this.cents + other.cents); }
}
export const total = (new Money(1) + new Money(2)).cents;`;
const PLAIN = MONEY.replace("readonly cents: number) {}", "cents) { this.cents = cents; }").replace(
  /: Money/g,
  "",
);
const typed = (module = "commonjs") => ({
  "tsconfig.json": {
    compilerOptions: {
      strict: true,
      module,
      target: "es2022",
      types: ["node"],
      skipLibCheck: true,
      esModuleInterop: true,
    },
  },
  "src/money.ts": `import "symops";\n${MONEY}`,
});
const SHOW = 'console.log("total=" + total);';
const main = (from) => `import { total } from "${from}";\n${SHOW}`;
const spec = (from, head = "declare const it: any;") =>
  `import { total } from "${from}";\n${head}\nit("sums", () => { ${SHOW} });`;
const plain = { manifest: { type: "module" }, "src/money.js": `import "symops";\n${PLAIN}` };

const CASES = {
  "tsx scripts/seed.ts": { ...typed(), "scripts/seed.ts": main("../src/money") },
  "dotenv -e .env -- cross-env NODE_OPTIONS=--no-warnings tsx src/main": {
    ...typed(),
    ".env": "A=1",
    "src/main.ts": main("./money"),
  },
  "ts-node src/main.ts": { ...typed(), "src/main.ts": main("./money") },
  "nodemon --exitcrash src/main.js": { ...plain, "src/main.js": `${main("./money.js")}\nprocess.exit(1);` },
  "nodemon --exitcrash": {
    ...typed(),
    "nodemon.json": { exec: "tsx src/main.ts" },
    "src/main.ts": `${main("./money")}\nprocess.exit(1);`,
  },
  "c8 --reporter text mocha": { ...plain, "test/sum.js": spec("../src/money.js", "") },
  "nyc mocha -r ts-node/register 'test/**/*.spec.ts'": {
    ...typed(),
    "test/sum.spec.ts": spec("../src/money"),
  },
  mocha: {
    ...typed(),
    ".mocharc.json": { "node-option": ["import=tsx"], spec: "src/**/*.spec.ts" },
    "src/sum.spec.ts": spec("./money"),
  },

  "node --test": { ...plain, "sum.test.js": spec("./src/money.js", 'import { it } from "node:test";') },
  ava: {
    ...plain,
    "test/sum.js": `import test from "ava";\n${main("../src/money.js")}\ntest("sums", (t) => t.pass());`,
  },
};

function expectMended(settings, ...names) {
  const project = createUserProject(settings);
  for (const name of names) expect(project.script(name).output).not.toContain("total=3");
  expect(project.symops("doctor")).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^FAIL +script/m),
  });
  expect(project.symops("init", "--yes")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/All \d+ checks passed/),
  });
  for (const name of names) expect(project.script(name).output).toContain("total=3");
  return project;
}

test.each(Object.keys(CASES))("%s", (line) => {
  expectMended({ stack: "scripts", scripts: { it: line }, ...CASES[line] }, "it");
});

test.each(["commonjs", "module"])(
  "Playwright, in a package of type %s, whose functions for the page stay native",
  (type) => {
    const project = expectMended(
      {
        stack: "scripts",
        scripts: { it: "playwright test" },
        manifest: { type },
        ...typed("preserve"),
        "playwright.config.ts": `export default { testDir: "e2e", use: { launchOptions: { executablePath: ${JSON.stringify(chromiumPath)} } } };`,
        "e2e/sum.spec.ts": `import { expect, test } from "@playwright/test";
import { total } from "../src/money";
test("sums", async ({ page }) => {
  expect(await page.evaluate(([a, b]) => a + b, ["a", "b"])).toBe("ab");
  ${SHOW}
});`,
      },
      "it",
    );
    expect(project.script("it").status).toBe(0);
  },
);

const JEST = { ...typed(), "src/sum.spec.ts": spec("./money") };
test.each([
  ["a preset", { "jest.config.js": 'module.exports = { preset: "ts-jest" };' }],
  [
    "createDefaultPreset",
    {
      "jest.config.js":
        'const { transform } = require("ts-jest").createDefaultPreset();\nmodule.exports = { transform: { ...transform } };',
    },
  ],
  [
    "options",
    { manifest: { jest: { transform: { "\\.ts$": ["ts-jest", { tsconfig: { isolatedModules: true } }] } } } },
  ],
])("ts-jest, with %s", (_name, files) => {
  expectMended({ scripts: { it: "jest --no-cache" }, ...JEST, ...files }, "it");
});

test("ts-jest checks the overloaded types, and loads an adapter that another file imports", () => {
  const project = createUserProject({
    scripts: { it: "jest --no-cache" },
    ...typed(),
    manifest: { jest: { preset: "ts-jest" } },
    "src/main.ts": 'import "symops/big.js";',
    "src/big.spec.ts":
      'import Big from "big.js";\ndeclare const it: any;\nit("sums", () => console.log(`total=${new Big(1) + new Big(2)}`));',
    "src/wrong.spec.ts": 'import { Money } from "./money";\nnew Money(1) + 1;',
  });
  project.symops("init", "--yes", "--no-check");
  const { output } = project.script("it");
  expect([output, output]).toEqual([
    expect.stringContaining("total=3"),
    expect.stringContaining("types 'Money' and 'number'"),
  ]);
});

test("a second config, of Vitest and of Jest", () => {
  expectMended(
    {
      scripts: {
        vitest: "vitest run --config vitest.config.e2e.mts",
        jest: "jest --no-cache --config ./test/jest-e2e.json",
      },
      ...typed(),
      "vitest.config.e2e.mts": 'export default { test: { globals: true, include: ["**/*.e2e-spec.ts"] } };',
      "test/jest-e2e.json": {
        rootDir: ".",
        testRegex: ".e2e-spec.ts$",
        transform: { "^.+\\.(t|j)s$": "ts-jest" },
      },
      "test/sum.e2e-spec.ts": spec("../src/money"),
    },
    "vitest",
    "jest",
  );
});

test.each([
  ["npm", { manifest: { workspaces: ["apps/*", "packages/*"] } }],
  ["pnpm", { "pnpm-workspace.yaml": "packages:\n  - 'apps/*' # why\n  - packages/*\n\nother: 1\n" }],
])(
  "at the root of a workspace of %s, every package is set up, and one of sources alone passes",
  (_name, files) => {
    const project = createUserProject({
      ...files,
      scripts: { build: "npm run build --workspaces" },
      "tsconfig.base.json": {},
      "packages/maths/package.json": { exports: "./index.js" },
      "packages/maths/index.js": `export default ${PROBE};`,
      "apps/web/package.json": {
        type: "module",
        scripts: { build: "vite build --ssr main.js", check: "tsc --noEmit" },
      },
      "apps/web/tsconfig.json": { extends: "../../tsconfig.base.json" },
      "apps/web/main.js": 'import value from "../../packages/maths/index.js";\nconsole.log(value);',
    });
    project.symops("init", "--yes", "--no-install");
    expect(project.symops("doctor").stdout).toMatch(
      /^ok +apps\/web: script "build"[^]*All \d+ checks passed/m,
    );
    const within = (folder, command) =>
      project.spawn("sh", "-c", `cd ${folder} && PATH="${project.modules}/.bin:$PATH" && ${command}`);
    expect(within("apps/web", "vite build --ssr main.js -l error && node dist/main.js").output).toBe(
      "overloaded\n",
    );
    expect(within("packages/maths", `node ${project.bin("symops")} doctor`).status).toBe(0);
  },
);

test("a set-up that was made by hand passes, and is left alone", () => {
  const project = createUserProject({
    stack: "scripts",
    ...plain,
    scripts: { test: "mocha", start: "node --import ./register.js src/money.js" },
    ".mocharc.json": { "node-option": ["import=symops/register"] },
    "register.js": 'import "symops/register";',
    "test/sum.js": spec("../src/money.js", ""),
  });
  expect(project.symops("init", "--yes").stdout).toContain("No file needs a change.");
  expect(project.symops("doctor")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/All \d+ checks passed/),
  });
});
