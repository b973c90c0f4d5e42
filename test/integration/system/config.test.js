// symops.config.json gives the same options in every host. test/e2e/types/project has it change under watchers and caches.
const { setTimeout: sleep } = require("node:timers/promises");
const { createBundled, PROBE } = require("../../support/bundlers/index");
const { babel } = require("../../support/babel");
const { startEditor } = require("../../support/editors");
const { createProject } = require("../../support/project");
const { tsconfig, typescriptProject, VEC } = require("../../support/tsc");

const JOINED = "(() => { try { return Object([1]) + Object([2]); } catch (error) { return error.name; } })()";
const MODULE = `module.exports = [${PROBE}, ${JOINED}].join(" ");`;
const FILES = {
  "symops.config.json": `// Comments and a last comma are allowed.
{ "$schema": "./node_modules/symops/schema.json", "unmatched": "native", "exclude": ["src/old", "**/*.made.js"], }`,
  "src/main.js":
    `console.log(["./new.js", "./old/a.js", "./b.made.js", "./inner/c.js", "./inner/d.js"].join());`.replace(
      /"\.\/[^"]+"/g,
      "require($&)",
    ),
  "src/new.js": MODULE,
  "src/old/a.js": `"use operators";\n${MODULE}`,
  "src/b.made.js": MODULE,
  "src/inner/symops.config.json": { include: "c.js" },
  "src/inner/c.js": MODULE,
  "src/inner/d.js": MODULE,
};
const expected = (first) => `overloaded ${first},native 12,native 12,overloaded OperatorError,native 12\n`;

const throughTsc = (compiler) => (files, own) => {
  const config = tsconfig({ allowJs: true }, own);
  return typescriptProject({ ...files, "tsconfig.json": config }, { compiler })
    .build()
    .run("out/main.js");
};
const throughBundler = (host) => (files, options) => {
  const project = createBundled(host, files);
  const { status, output } = project.build({ name: "built", entries: ["main.js"], options });
  if (status) throw new Error(output);
  return project.execute("built", "main.js").output;
};
/** Each builds and runs a project, with some options in the host's own place. */
const HOSTS = {
  Babel: (files, own) => babel(createProject(files), { plugins: [["symops/babel", own]] }).run("out/main.js"),
  "tspc 5.9": throughTsc("tspc 5.9"),
  "symops tsc 7": throughTsc("symops tsc 7"),
  webpack: throughBundler("webpack"),
  esbuild: throughBundler("esbuild"),
  "the Node loader": (files) => createProject(files).run("--import", "symops/register", "src/main.js"),
};

describe.each(Object.keys(HOSTS))("%s", (name) => {
  const run = HOSTS[name];
  test("takes the nearest config", () => expect(run(FILES, {})).toBe(expected("12")));

  // The loader has no place for options.
  if (run.length > 1)
    test("lets its own options win", () =>
      expect(run(FILES, { unmatched: "throw" })).toBe(expected("OperatorError")));

  test("refuses a bad config", () => {
    expect(() => run({ ...FILES, "src/inner/symops.config.json": { scope: "some" } }, {})).toThrow(
      /inner.symops.config.json: symops: option "scope" cannot be "some". Valid values: "all", "directive"./,
    );
  });
});

test.each([
  'require("symops/vite")({ scop: "all" })',
  'require("symops/webpack")({ types: 1 })',
  'require("symops/esbuild")({ include: 1 })',
  'require("symops/transpile").transformer({ unmatched: "never" })',
])("a bad option is a TypeError: %s", (call) => {
  const script = `try { ${call}; } catch (error) { console.log(error instanceof TypeError, error.name); }`;
  expect(createProject().run("-e", script)).toBe("true TypeError\n");
});

test("an ES module can import the version by which ts-jest keys its cache, and it follows the config", () => {
  const project = createProject({
    "a.mjs": 'import { version } from "symops/transpile";\nconsole.log(version);',
  });
  const versionWith = (config) => project.write({ "symops.config.json": config }).run("a.mjs");
  expect(versionWith({})).not.toBe(versionWith({ scope: "directive" }));
});

test("a plugin's own exclude wins over the config's", () => {
  expect(HOSTS.esbuild(FILES, { exclude: "src/new.js" })).toBe(
    "native 12,overloaded 12,overloaded 12,overloaded OperatorError,native 12\n",
  );
});

test.each([
  [
    '{ "scop": "all" }',
    ': symops: unknown option "scop". Valid options: "scope", "unmatched", "uncompiled", "fuse", "include", "exclude"',
  ],
  ['{ "include": [1] }', ': symops: option "include" cannot be [1]. It takes a glob, or an array of globs.'],
  ['{\n  "scope" "all" }', ":2:11: not valid JSON (ColonExpected)."],
  ["[]", ": symops: the options must be an object."],
  ["null", ": symops: the options must be an object."],
])("%s is refused", (config, message) => {
  const project = createProject({ "symops.config.json": config, "a.js": "a + b;" });
  const { status, output } = project.node(project.bin("symops"), "show", "a.js");
  expect(output).toContain(project.path("symops.config.json") + message);
  expect([status, output.trim().split("\n").length]).toEqual([1, 1]);
});

test.each([
  ["with a BOM", Buffer.from('\ufeff{ "scope": "directive" }\r\n')],
  ["in UTF-16", Buffer.from('\ufeff{ "scope": "directive" }', "utf16le")],
])("a config may be saved %s", (_, config) => {
  const project = createProject({ "symops.config.json": config, "a.js": "a + b;\n" });
  expect(project.run(project.bin("symops"), "show", "a.js")).toBe("a + b;\n");
});

test.each([
  ["NFC", "NFD"],
  ["NFD", "NFC"],
])("a glob in %s matches a folder in %s", (ofGlob, ofFolder) => {
  const file = "größe/a.js".normalize(ofFolder);
  const project = createProject({
    "symops.config.json": { exclude: "größe".normalize(ofGlob) },
    [file]: "a + b;\n",
  });
  expect(project.run(project.bin("symops"), "show", file)).toBe("a + b;\n");
});

test("the packed schema has the keys and values that are accepted", () => {
  const project = createProject({ "a.js": "a + b;" });
  const { properties } = require(project.resolve("symops/schema.json"));
  const errorFor = (config) =>
    project.write({ "symops.config.json": config }).node(project.bin("symops"), "show", "a.js").stderr;
  const listed = (error) => error.match(/(?<=Valid \w+:.*)"[^"]*"(?=[,.])/g).map((each) => JSON.parse(each));
  expect(listed(errorFor({ other: 1 })).sort()).toEqual(Object.keys(properties).sort());
  for (const key of ["scope", "unmatched", "uncompiled"])
    expect(listed(errorFor({ [key]: 1 }))).toEqual(properties[key].enum);
});

test.each([
  ["symops/jest", "hosts", '["symops/jest", { transformer: "@swc/jest" }]'],
  [
    "ts-jest",
    "current",
    '["ts-jest", { compiler: "ts-patch/compiler", astTransformers: { before: [require.resolve("symops/transpile")] } }]',
  ],
])("the cache of %s follows a config", (_, stack, transformer) => {
  const project = createProject(
    {
      "tsconfig.json": tsconfig({ module: "commonjs" }),
      "jest.config.js": `module.exports = { cacheDirectory: "<rootDir>/cache", transform: { "[.]ts$": ${transformer} } };`,
      "src/a.ts": `export const result = ${PROBE};`,
      "a.test.js": 'test("a", () => void process.stdout.write(require("./src/a").result));',
    },
    { stack },
  );
  const run = () => project.run(project.bin("jest"), "-i");
  expect(run()).toBe("overloaded");
  project.write({ "src/symops.config.json": { scope: "directive" } });
  expect(run()).toBe("native");
});

const SUM = 'import { Vec } from "./vec";\nexport const sum: Vec = new Vec(1) + new Vec(2);\n';

test.each(["tsserver 5.9", "symops lsp"])("%s follows a config", async (name) => {
  const editor = await startEditor(name, { "src/main.ts": SUM });
  const errorsAfter = async (config, part) => {
    editor.project.write({ "symops.config.json": config });
    for (let tries = 100; tries && !part.test(await editor.errors("src/main.ts")); tries--) await sleep(200);
    expect(await editor.errors("src/main.ts")).toMatch(part);
  };
  try {
    await editor.edit("src/main.ts", SUM);
    expect(await editor.errors("src/main.ts")).toBe("");
    await errorsAfter({ scope: "directive" }, /TS2365/);
    if (name === "tsserver 5.9")
      await errorsAfter({ scope: 1 }, /symops.config.json: symops: option "scope" cannot be 1/);
    await errorsAfter({}, /^$/);
  } finally {
    editor.stop();
  }
});

test("ESLint and its cache follow a config", () => {
  const project = typescriptProject({
    "src/vec.ts": VEC,
    "src/main.ts": SUM,
    "eslint.config.mjs": `import symops from "symops/eslint";
import tseslint from "typescript-eslint";
export default [tseslint.configs.base, symops.configs.recommended, {
  files: ["**/*.ts"],
  languageOptions: { parserOptions: { projectService: true } },
  rules: { "@typescript-eslint/restrict-plus-operands": "error" },
}].flat();`,
  });
  const lint = () => project.node(project.bin("eslint"), "--cache", "src/main.ts");
  expect(lint()).toMatchObject({ status: 0 });
  project.write({ "symops.config.json": { exclude: "src/main.ts" } });
  expect(lint().stdout).toContain("restrict-plus-operands");
});
