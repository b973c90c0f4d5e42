// A string that is meant as a directive and has no effect is reported, with its place, and the build goes on.
const { createBundled, HOSTS } = require("../../../support/bundlers/index");
const { babel } = require("../../../support/babel");
const { createProject } = require("../../../support/project");
const { tsconfig, typescriptProject } = require("../../../support/tsc");

const SOURCE = `"use strict"; "use operator";
import "./other.mjs";
"use operators";
export function f(a) {
  "use native operators";
  if (a) { "use operators"; }
  \`use operators\`;
  "Use native-opreators";
  return ["use operators", "use client"];
}
`;
const FILES = { "src/main.mjs": SOURCE, "src/other.mjs": "export {};" };
const EXPECTED = [
  '1:15: warning: "use operator" has no effect. Did you mean "use operators"?',
  ...["3:1", "6:12", "7:3"].map((place) => `${place}: warning: "use operators" has no effect here.`),
  '8:3: warning: "Use native-opreators" has no effect. Did you mean "use native operators"?',
];
function expectWarnings({ status, output }) {
  const found = [...output.matchAll(/symops: .*?main\.mjs:(.*?(\?|here\.))/g)].map((match) => match[1]);
  expect({ status, found }).toEqual({ status: 0, found: EXPECTED });
}

test.each([
  ["tspc 5.9", []],
  ["symops tsc 6", ["--noEmit"]],
  ["symops tsc 7", ["--noEmit"]],
])("%s %j", (compiler, flags) => {
  const config = tsconfig({ allowJs: true }, { scope: "directive" });
  expectWarnings(typescriptProject({ ...FILES, "tsconfig.json": config }, { compiler }).tsc(...flags));
});

test("Babel", () => {
  expectWarnings(
    babel(createProject(FILES), { plugins: ["symops/babel"] }).node("compile.cjs", "src", "out"),
  );
});

test("the Node loader", () => {
  expectWarnings(createProject(FILES).node("--import", "symops/register", "src/main.mjs"));
});

test.each(HOSTS)("%s", (host) => {
  expectWarnings(
    createBundled(host, FILES).build({ name: "out", entries: ["main.mjs"], options: { scope: "directive" } }),
  );
});
