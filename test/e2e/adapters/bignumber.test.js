const { prints } = require("../../support/bundlers");
const { install } = require("../../support/libraries");
const { createProject, readFolder } = require("../../support/project");
const { typescriptProject } = require("../../support/tsc");
const { withOld } = require("./support");

const USE = `import BigNumber from "bignumber.js";
declare const console: { log(text: string): void };
const total: BigNumber = (0.1 + new BigNumber("0.2") * 2).plus(-new BigNumber(1));
console.log(total.toFixed());
// @ts-expect-error
export const wrong = () => total * "2";`;

/** How an ES module gets the class of 8, both in the types and in Node. */
const OLD_IMPORT = `import library from "bignumber.js";
const { BigNumber } = library;
type BigNumber = library.BigNumber;`;

// Its class is declared in a module in 8, globally in 9.3, and once for each module system since 10.
test.each([
  ["8", "symops tsc 5.9", ["bignumber.js", "old-libraries", "bignumber-8"]],
  ["8", "symops tsc 7", ["bignumber.js", "old-libraries", "bignumber-8"]],
  ["9.3", "symops tsc 5.9", ["bignumber.js", "old-libraries", "bignumber-9"]],
  ["9.3", "symops tsc 7", ["bignumber.js", "old-libraries", "bignumber-9"]],
  ["11", "symops tsc 7", "bignumber.js"],
])(
  "bignumber.js %s is typed for both module systems by %s, and each file loads the adapter",
  (version, compiler, library) => {
    const files = {
      "src/set-up.mts": 'import "symops/bignumber.js";',
      "src/esm.mts": version === "8" ? USE.replace(/.*/, OLD_IMPORT) : USE,
      "src/commonjs.cts": USE,
    };
    const project = install(typescriptProject(files, { compiler }), library).build();
    for (const file of ["out/esm.mjs", "out/commonjs.cjs"])
      expect(project.node(file)).toMatchObject(prints("-0.5\n"));
  },
);

test("an error names the adapter that is missing", () => {
  const { stdout } = typescriptProject({ "src/main.ts": USE }, { compiler: "symops tsc 5.9" }).tsc();
  expect(stdout).toContain('Add: import "symops/bignumber.js";');
});

test("the library computes the same when symops compiles it too", () => {
  const use = (library) => `import BigNumber from "${library}";
    const values = ["0", "-1.5", "7e30", "NaN", "-Infinity", "3"].map((text) => new BigNumber(text));
    const names = ["plus", "minus", "times", "div", "idiv", "mod", "comparedTo", "eq"];
    for (const a of values) {
      console.log(a.sqrt().toFormat(3), a.pow(values[5]).toString(16), String(a.toFraction(values[5])), a.toNumber());
      for (const b of values) console.log(names.map((name) => a[name](b)).join(), String(BigNumber.max(a, b)));
    }`;
  const project = createProject({
    "own.mjs": readFolder("node_modules/bignumber.js/dist")["bignumber.mjs"],
    "plain.mjs": use("bignumber.js"),
    "compiled.mjs": `import "symops/bignumber.js";\n${use("./own.mjs")}`,
  });
  expect(project.run("--import", "symops/register", "compiled.mjs")).toBe(project.run("plain.mjs"));
});

test("bignumber.js 7 is refused", () => {
  const { stderr } = withOld("bignumber.js", "bignumber-7").node("-e", 'import("symops/bignumber.js")');
  expect(stderr).toContain("symops/bignumber.js needs bignumber.js 8 or later.");
});
