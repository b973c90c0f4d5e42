// The option `uncompiled`, where each file runs by itself.
const { createProject } = require("../../../support/project");
const { typescriptProject } = require("../../../support/tsc");
const { CULPRITS, FAIR, filesFor, SUMS } = require("./programs");

const BABEL = `const { transformFileSync } = require("@babel/core"), fs = require("node:fs");
fs.mkdirSync("out");
for (const name of ["classes", "text", "main"]) {
  const options = { plugins: ["symops/babel"], presets: ["@babel/preset-typescript"] };
  fs.writeFileSync("out/" + name + ".js", transformFileSync("src/" + name + ".ts", options).code);
}`;
const TRANSPILE = `const ts = require("typescript"), fs = require("node:fs");
fs.mkdirSync("out");
for (const name of ["classes", "text", "main"])
  fs.writeFileSync("out/" + name + ".js", ts.transpile(fs.readFileSync("src/" + name + ".ts", "utf8"), { target: "es2022", module: "esnext" }));`;

const after =
  (script, ...flags) =>
  (files) => {
    const project = createProject({ ...files, "build.cjs": script });
    project.run("build.cjs");
    return project.node(...flags, "out/main.js");
  };
const builtBy = (compiler, extra) => (files) =>
  typescriptProject({ ...files, ...extra }, { compiler })
    .build()
    .node("out/main.js");

const HOSTS = {
  Babel: after(BABEL),
  "the loader": after(TRANSPILE, "--import", "symops/register"),
  "symops tsc 5.9": builtBy("symops tsc 5.9"),
  "symops tsc 5.9, to CommonJS": builtBy("symops tsc 5.9", { "package.json": {} }),
  "symops tsc 7": builtBy("symops tsc 7"),
};
const lines = (text) => text.trim().split("\n");
const reports = (start) =>
  CULPRITS.map((name, index) =>
    expect.stringMatching(
      new RegExp(
        `^${start} \\S*missed.cjs:${index + 2}:\\d+: (warning: )?${name} has operators.*symops doctor`,
      ),
    ),
  );

test('"warn" names each place once, and changes no value', () => {
  const { stdout, stderr } = HOSTS.Babel(filesFor("warn"));
  expect(lines(stderr)).toEqual(reports("symops:"));
  expect(lines(stdout)).toEqual([FAIR, ...SUMS, ...SUMS]);
});

test.each(Object.keys(HOSTS))("by default it throws each time, and leaves fair conversions: %s", (host) => {
  const { stdout, stderr } = HOSTS[host](filesFor(undefined));
  expect(stderr).toBe("");
  expect(lines(stdout)).toEqual([FAIR, ...reports("OperatorError"), ...reports("OperatorError")]);
});

test('"ignore" says nothing', () => {
  const { stdout, stderr } = HOSTS.Babel(filesFor("ignore"));
  expect([stderr, lines(stdout)]).toEqual(["", [FAIR, ...SUMS, ...SUMS]]);
});

const runWith = (config, files, ...flags) =>
  createProject({ "symops.config.json": config, ...files }).node(
    "--import",
    "symops/register",
    ...flags,
    "main.mjs",
  );

test("with the scope directive, a file that lacks the directive is reported", () => {
  const { stdout, stderr } = runWith(
    { scope: "directive", uncompiled: "warn" },
    {
      "vec.mjs":
        '"use operators";\nexport class Vec { [Symbol.add]() { return "sum"; } }\nexport const text = (v) => "" + v;',
      "main.mjs": 'import { text, Vec } from "./vec.mjs";\ntext(new Vec());\nconsole.log(new Vec() * 2);',
    },
  );
  expect([stdout, lines(stderr)]).toEqual([
    "NaN\n",
    [expect.stringMatching(/main.mjs:3:\d+: warning: Vec has/)],
  ]);
});

test("an adapter that is preloaded gets its alarm", () => {
  const files = {
    "missed.mjs": "export const sum = (a, b) => a + b;",
    "main.mjs": `import Decimal from "decimal.js"; import { sum } from "./missed.mjs";
const a = new Decimal("0.1");
console.log(String(a + a), "" + a, Number(a), sum(a, a));`,
  };
  const { stdout, stderr } = runWith(
    { uncompiled: "warn", exclude: ["missed.mjs"] },
    files,
    "--import",
    "symops/decimal.js",
  );
  expect([stdout, lines(stderr)]).toEqual([
    "0.2 0.1 0.1 0.10.1\n",
    [expect.stringMatching(/missed.mjs:1:\d+: warning: Decimal has/)],
  ]);
});

test("values that lack their adapter are refused with its name, but under unmatched: native", () => {
  const main = `import Big from "big.js"; import BigNumber from "bignumber.js"; import Decimal from "decimal.js";
for (const type of [Big, BigNumber, Decimal])
  try { console.log(new type(10) + new type(9)); } catch (error) { console.log(/import "(.*?)"/.exec(error.message)[1]); }`;
  const printed = (unmatched) =>
    lines(runWith({ unmatched, uncompiled: "ignore" }, { "main.mjs": main }).output);
  expect(printed("throw-if-overloading")).toEqual([
    "symops/big.js",
    "symops/bignumber.js",
    "symops/decimal.js",
  ]);
  expect(printed("native")).toEqual(["109", "109", "109"]);
});

test("a class keeps the conversion that it inherits, is given later, or gets from requireCompiled", () => {
  const main = `import { requireCompiled } from "symops";
class Moment extends Date { [Symbol.negate]() { return this; } }
class Late { [Symbol.negate]() { return this; } }
Late.prototype[Symbol.toPrimitive] = () => "late";
class Strict { static { requireCompiled(this); } [Symbol.negate]() { return this; } }
const attempt = (run) => { try { return run(); } catch (error) { return error.name; } };
console.log(new Moment(5) * 2, typeof ("" + new Moment(5)), \`\${new Late()}\`, attempt(() => Number(new Strict())), attempt(() => new Strict() * 2));`;
  expect(runWith({ uncompiled: "throw" }, { "main.mjs": main }).output).toBe(
    "10 string late OperatorError OperatorError\n",
  );
});
