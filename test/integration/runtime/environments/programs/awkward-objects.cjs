// On revoked proxies and objects with no prototype, an operator gives JavaScript's result or a TypeError like its own.
const assert = require("node:assert/strict");

function revoked(target) {
  const { proxy, revoke } = Proxy.revocable(target, {});
  revoke();
  return proxy;
}
const bare = (properties) => Object.assign(Object.create(null), properties);

const operations = {
  "a + b": (a, b) => a + b,
  "a * b": (a, b) => a * b,
  "a < b": (a, b) => a < b,
  "a == b": (a, b) => a == b,
  "a != b": (a, b) => a != b,
  "[(a -= b), a]": (a, b) => [(a -= b), a],
  "-a": (a) => -a,
  "+a": (a) => +a,
  "[a++, a]": (a) => [a++, a],
};
const awkward = [
  revoked({}),
  revoked(() => {}),
  bare(),
  bare({ valueOf: () => 2 }),
  bare({ [Symbol.toPrimitive]: () => 2 }),
];
const partners = [...awkward, 2, "2", 2n, null, undefined, new Date(2)];

function outcome(operation, a, b) {
  try {
    return { value: operation(a, b) };
  } catch (error) {
    return { isTypeError: error instanceof TypeError };
  }
}

for (const [text, rewritten] of Object.entries(operations)) {
  const native = new Function("a", "b", `return ${text}`);
  for (const one of awkward) {
    for (const other of partners) {
      assert.deepEqual(outcome(rewritten, one, other), outcome(native, one, other), text);
      assert.deepEqual(outcome(rewritten, other, one), outcome(native, other, one), text);
    }
  }
}

assert.equal(bare({ [Symbol.add]: () => "added" }) + 1, "added");
assert.throws(() => bare() - 1, { name: "OperatorError", message: /^Object - number is not defined/ });

// A window of another origin refuses every look-up, and is still compared by identity.
const refusing = new Proxy({}, { get: () => assert.fail("refused") });
assert.deepEqual([refusing == refusing, refusing != {}, refusing == null], [true, true, false]);
