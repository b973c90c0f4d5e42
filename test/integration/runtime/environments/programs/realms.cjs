// Values, classes and a second runtime from another realm.
const assert = require("node:assert/strict");
const fs = require("node:fs");
const vm = require("node:vm");
const symops = require("symops");

const realm = vm.createContext({ exports: {} }, { codeGeneration: { strings: false } });
const foreign = (code) => vm.runInContext(code, realm);

assert.equal(foreign("new Date(5)") - foreign("new Date(2)"), 3);
assert.equal(foreign("new Number(2)") * foreign("new String('4')"), 8);
assert.equal(foreign("Object(2n)") ** 3n, 8n);
assert.equal(foreign("({ valueOf: () => 4 })") / 2, 2);
assert.equal(foreign("({ [Symbol.toPrimitive]: () => 4 })") < 5, true);
for (const code of ["({})", "[]", "() => {}", "new Map()", "new (class {})()"])
  assert.throws(() => foreign(code) - 1, symops.OperatorError);

// The keys and NotImplemented are registered symbols, so a realm needs no runtime to define an operator.
const declining = foreign(`({ [Symbol.for("+")]: () => Symbol.for("symops.NotImplemented") })`);
assert.equal(foreign(`({ [Symbol.for("+")]: () => "there" })`) + 1, "there");
assert.equal(declining + { [Symbol.reverseAdd]: () => "here" }, "here");

foreign(fs.readFileSync(require.resolve("symops/internal"), "utf8"));
assert.equal(foreign("Symbol.add"), Symbol.add);
assert.equal(realm.exports.add({ [Symbol.add]: () => "here" }, 1), "here");
assert.equal(realm.exports.subtract(new Date(5), new Date(2)), 3);
assert.throws(() => realm.exports.subtract({}, 1), symops.OperatorError);
