const { createProject } = require("../../support/project");

const files = {
  // The other copy of the runtime marks the class, as that of a CommonJS library would.
  "node_modules/money/index.js": `const { NotImplemented, requireCompiled } = require("symops");
class Money {
  static { requireCompiled(this); }
  constructor(cents) { this.cents = cents; }
  [Symbol.add](other) { return other instanceof Money ? new Money(this.cents + other.cents) : NotImplemented; }
  toString() { return this.cents + "c"; }
}
class Celsius { static { requireCompiled(this); } valueOf() { return 20; } }
module.exports = { a: new Money(1), b: new Money(2), warm: new Celsius() };`,
  "main.mjs": `import money from "money";
const { a, b, warm } = money;
const attempts = [() => (a + b).cents, () => a * 2, () => a < b, () => a + " due", () => a == 5, () => warm * 2, () => \`\${a}\`, () => JSON.stringify(a), () => a];
for (const attempt of attempts) {
  try { console.log(attempt()); } catch (error) { console.log(error.name, /not compiled|not defined/.exec(error.message)[0]); }
}`,
};
const ALWAYS = ["1c", '{"cents":1}', "Money { cents: 1 }", ""];

test("uncompiled operators throw an error that names the cause", () => {
  expect(createProject(files).run("main.mjs").split("\n")).toEqual([
    ...Array(6).fill("OperatorError not compiled"),
    ...ALWAYS,
  ]);
});

test("compiled operators are as they were", () => {
  const undefinedPairing = "OperatorError not defined";
  expect(createProject(files).run("--import", "symops/register", "main.mjs").split("\n")).toEqual([
    "3",
    undefinedPairing,
    undefinedPairing,
    "1c due",
    "false",
    "40",
    ...ALWAYS,
  ]);
});
