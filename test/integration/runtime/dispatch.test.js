// What `a op b` does, through the operator functions.
const vm = require("node:vm");
const { ops, ARITHMETIC, BINARY, ORDERING, UNARY } = require("./runtime");

const { NotImplemented, OperatorError } = ops;

let log;
beforeEach(() => (log = []));

/** An object whose methods give these answers, and note that they were asked. */
function operand(label, answers) {
  const self = { label };
  for (const [name, answer] of Object.entries(answers)) {
    self[Symbol[name]] = function (...others) {
      log.push(`${this.label}.${name}(${others.map((other) => other?.label ?? other)})`);
      return answer;
    };
  }
  return self;
}
const declining = (...names) => Object.fromEntries(names.map((name) => [name, NotImplemented]));

function outcome(action) {
  try {
    return action();
  } catch (error) {
    return error.name;
  }
}
const PRIMITIVES = [0, -0, 7, -2.5, NaN, 3n, "", "4", "x", true, null, undefined, Symbol.iterator];

describe.each(BINARY)("$name", ({ name, token, reverse }) => {
  const native = new Function("a", "b", `return a ${token} b`);
  const table = (apply, values) => values.flatMap((a) => values.map((b) => outcome(() => apply(a, b))));

  test("is native for primitives", () => {
    expect(table(ops[name], PRIMITIVES)).toEqual(table(native, PRIMITIVES));
  });

  test("is native for objects that convert themselves, of any realm", () => {
    const source = `[new Date(5), Object(2), Object("3"), Object(true), Object(2n), { valueOf: () => 4 }, { [Symbol.toPrimitive]: () => 6 }]`;
    const values = [1, "2", ...vm.runInNewContext(source), ...new Function(`return ${source}`)()];
    expect(table(ops[name], values)).toEqual(table(native, values));
  });

  test("asks the left operand, then the right", () => {
    const right = operand("b", { [reverse]: "right" });
    expect(ops[name](operand("a", { [name]: "left" }), right)).toBe("left");
    expect(ops[name](operand("a", declining(name)), right)).toBe("right");
    expect(ops[name](1, right)).toBe("right");
    expect(log).toEqual([`a.${name}(b)`, `a.${name}(b)`, `b.${reverse}(a)`, `b.${reverse}(1)`]);
  });

  test("takes a function for an object, and any answer for an answer", () => {
    expect(
      ops[name](
        Object.assign(() => {}, operand("f", { [name]: undefined })),
        1,
      ),
    ).toBeUndefined();
  });

  test("converts a primitive on either side, after the methods decline it", () => {
    class Box {
      constructor(n) {
        this.n = n;
      }
      [Symbol.coerce] = (n) => new Box(n);
      [Symbol[name]] = (other) => (other instanceof Box ? [this.n, other.n] : NotImplemented);
    }
    expect(ops[name](new Box(1), 2)).toEqual([1, 2]);
    expect(ops[name](2, new Box(1))).toEqual([2, 1]);
  });
});

describe.each(ORDERING)("$name", ({ name, token, reverse }) => {
  const native = new Function("a", "b", `return a ${token} b`);

  test.each([-2, 0, 3, NaN])("follows a compare that gives %d", (sign) => {
    expect(ops[name](operand("a", { compare: sign }), 1)).toBe(native(sign, 0));
    expect(ops[name](1, operand("b", { compare: sign }))).toBe(native(0, sign));
  });

  test("asks for compare last", () => {
    const [a, b] = ["a", "b"].map((label) => operand(label, declining(name, reverse, "compare")));
    expect(() => ops[name](a, b)).toThrow(OperatorError);
    expect(log).toEqual([`a.${name}(b)`, `b.${reverse}(a)`, "a.compare(b)", "b.compare(a)"]);
  });
});

describe.each(UNARY)("$name", ({ name, token }) => {
  const native = new Function("a", `return ${token}a`);

  test("is native for primitives and dates", () => {
    const results = (apply) => [...PRIMITIVES, new Date(5)].map((value) => outcome(() => apply(value)));
    expect(results(ops[name])).toEqual(results(native));
  });

  test("asks the operand, with no arguments even as a callback", () => {
    expect([operand("a", { [name]: "answer" })].map(ops[name])).toEqual(["answer"]);
    expect(log).toEqual([`a.${name}()`]);
  });

  test("throws without an answer, except for a unary plus with no method", () => {
    expect(outcome(() => ops[name]({}))).toBe(name === "unaryPlus" ? NaN : "OperatorError");
    expect(() => ops[name](operand("a", declining(name)))).toThrow(OperatorError);
  });
});

test.each(ARITHMETIC)("$name serves as a reduce callback, and never works in place", ({ name, token }) => {
  expect([9, 2, 1].reduce(ops[name])).toBe(new Function(`return (9 ${token} 2) ${token} 1`)());
  const second = operand("b", { [name]: "done" });
  expect([operand("a", { [name]: second, [`${name}Assign`]: 0 }), 1, 2].reduce(ops[name])).toBe("done");
  expect(log).toEqual([`a.${name}(1)`, `b.${name}(2)`]);
});

test("!= tries both notEquals, then negates equals", () => {
  const a = operand("a", declining("notEquals", "equals"));
  expect(ops.notEquals(a, operand("b", { ...declining("notEquals"), equals: "yes" }))).toBe(false);
  expect(log).toEqual(["a.notEquals(b)", "b.notEquals(a)", "a.equals(b)", "b.equals(a)"]);
});

test("equality falls back to compare, and then to identity", () => {
  const [same, unordered, stranger] = [0, NaN]
    .map((compare) => operand("a", { compare }))
    .concat(operand("b", declining("compare")));
  expect([ops.equals(same, 1), ops.equals(1, same), ops.notEquals(same, 1)]).toEqual([true, true, false]);
  expect([ops.equals(unordered, unordered), ops.notEquals(unordered, 1)]).toEqual([false, true]);
  expect([ops.equals(stranger, stranger), ops.equals(stranger, {})]).toEqual([true, false]);
});

test("nothing is asked for a string on the left of +, or for equality with null or undefined", () => {
  const a = operand("a", { reverseAdd: 1, equals: 1, notEquals: 1, coerce: 1 });
  expect(ops.add("", a)).toBe("[object Object]");
  expect([ops.equals(a, null), ops.equals(undefined, a), ops.notEquals(null, a)]).toEqual([
    false,
    false,
    true,
  ]);
  expect(log).toEqual([]);
});

test("a string on the right of + is offered first, then joined", () => {
  expect(ops.add(operand("a", declining("add")), "!")).toBe("[object Object]!");
  expect(log).toEqual(["a.add(!)"]);
});

test("no method is asked twice about the same operands", () => {
  const a = operand("a", declining("equals", "compare"));
  expect(ops.equals(a, a)).toBe(true);
  expect(() => ops.lessThan(a, a)).toThrow(OperatorError);
  expect(() => ops.add(operand("b", { ...declining("add"), coerce: 1 }), 1)).toThrow(OperatorError);
  expect(log).toEqual(["a.equals(a)", "a.compare(a)", "a.compare(a)", "b.add(1)", "b.coerce(1)"]);
});

test("null, undefined and objects are never coerced", () => {
  for (const other of [null, undefined, {}]) {
    expect(() => ops.add(operand("a", { coerce: 1 }), other)).toThrow(OperatorError);
  }
  expect(log).toEqual([]);
});

test("once a method has declined, only dates and boxed primitives stay native", () => {
  const method = operand("a", declining("subtract"));
  expect(() => ops.subtract({ ...method, valueOf: () => 5 }, 1)).toThrow(OperatorError);
  expect(ops.subtract(Object.assign(new Date(5), method), 1)).toBe(4);
  expect(ops.subtract(Object.assign(Object(5), method), 1)).toBe(4);
});

test.each(["({})", "[]", "() => {}", "new Map()", "Object.create(null)"])(
  "%s has no native meaning",
  (source) => {
    for (const value of [vm.runInNewContext(source), new Function(`return ${source}`)()]) {
      expect(() => ops.multiply(value, 2)).toThrow(OperatorError);
      expect(() => ops.multiply(new Date(), value)).toThrow(OperatorError);
    }
  },
);
