// The loader on each release of Node at which module hooks differ, alone and beside other loaders.
const { prints, PROBE } = require("../../../support/bundlers/index");
const { hasNodes } = require("../../../support/nodes");
const { createProject } = require("../../../support/project");
const { modulesOf } = require("../../../support/stacks");
const { pathToFileURL } = require("node:url");

const OURS = ["--import", "symops/register"];
const register = (hooks) =>
  `import { register } from "node:module";\nregister(new URL("./${hooks}", import.meta.url).href);`;

const FILES = {
  "async.mjs": `import "./empty.mjs";\nimport "./reading.mjs";`,
  "empty.mjs": register("empty-hooks.mjs"),
  "empty-hooks.mjs": "",
  "reading.mjs": register("reading-hooks.mjs"),
  "reading-hooks.mjs": `
    import { readFileSync } from "node:fs";
    export const load = (url, context, next) =>
      url.endsWith("main.mjs") ? { format: "module", source: readFileSync(new URL(url)), shortCircuit: true } : next(url, context);`,
  "sync.mjs": `
    import { readFileSync } from "node:fs";
    import { registerHooks } from "node:module";
    registerHooks({
      load: (url, context, next) =>
        url.endsWith("main.mjs") ? { format: "module", source: readFileSync(new URL(url)), shortCircuit: true } : next(url, context),
    });`,
  "main.mjs": `import imported from "./imported.cjs";\nconsole.log(${PROBE}, ...imported);`,
  "imported.cjs": `module.exports = [${PROBE}, require("./required.js"), typeof require.cache];`,
  "required.js": `module.exports = ${PROBE};`,
  "mixed.cjs": `console.log(${PROBE}, require("./required.mjs").default);`,
  "required.mjs": `export { default } from "./nested.mjs";`,
  "nested.mjs": `export default ${PROBE};`,

  "main.ts": `
    import typed from "./typed.mts";
    import off from "./off.ts";
    const own: string = ${PROBE};
    console.log(own, typed, off);
    import("./module/main.ts");`,
  "typed.mts": `export default ${PROBE} as string;`,
  "off.ts": `"use native operators";\nexport default ${PROBE} as string;`,
  "module/package.json": { type: "module" },
  "module/main.ts": `import common from "./common.cts";\nconst own: string = ${PROBE};\nconsole.log(own, common);\n[{}][0] * 2;`,
  "module/common.cts": `const own: string = ${PROBE};\nmodule.exports = own;`,
};
const ALL = "overloaded overloaded overloaded";

const RELEASES = ["20.19.3", "22.19.0", "22.22.3", "24.8.0", "24.11.1"];
const places = [
  ...(hasNodes() ? RELEASES : []).map((node) => [node, { stack: "nodes", node }]),
  ["24 with Babel 8", { stack: "next" }],
];

describe.each(places)("Node %s", (release, where) => {
  let project;
  beforeAll(() => void (project = createProject(FILES, where)));
  const inBothOrders = (other) => [
    [...OURS, "--import", other],
    ["--import", other, ...OURS],
  ];

  test("alone, and CommonJS keeps require.cache", () => {
    expect(project.node(...OURS, "main.mjs")).toMatchObject(prints(`${ALL} object\n`));
  });

  test.each(inBothOrders("./async.mjs"))("%s %s %s %s", (...flags) => {
    expect(project.node(...flags, "main.mjs")).toMatchObject(prints(`${ALL} object\n`));
  });

  test.each([
    ["symops", "tsx"],
    ["tsx", "symops"],
  ])("%s, then %s", (first) => {
    const tsx = pathToFileURL(`${modulesOf("nodes")}/tsx/dist/loader.mjs`).href;
    const { stdout, stderr } = project.node(...inBothOrders(tsx)[first === "symops" ? 0 : 1], "main.ts");
    expect({ stdout, stderr }).toEqual({
      stdout: "overloaded overloaded native\noverloaded overloaded\n",
      stderr: expect.stringMatching(/OperatorError[^]*module\/main\.ts:4:/),
    });
  });

  if (release.startsWith("20.")) return;

  test("--require, and what a required ES module imports", () => {
    expect(project.node("--require", "symops/register", "mixed.cjs")).toMatchObject(
      prints("overloaded overloaded\n"),
    );
  });

  test.each(inBothOrders("./sync.mjs"))("%s %s %s %s", (...flags) => {
    expect(project.node(...flags, "main.mjs").output).toMatch(new RegExp(`^${ALL} \\w+\\n$`));
  });
});
