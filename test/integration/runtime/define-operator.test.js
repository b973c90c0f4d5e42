const vm = require("node:vm");
const { ops, ARITHMETIC, BINARY, UNARY } = require("./runtime");

const { add, defineOperator, NotImplemented, OperatorError } = ops;
const symbolsOf = (type) => Object.getOwnPropertySymbols(type.prototype);
const both = (left, right) => [left, right];

let A, B, a, b;
beforeEach(() => {
  A = class A {};
  B = class B extends A {};
  [a, b] = [new A(), new B()];
});

test.each(BINARY)("$token installs a non-enumerable method", ({ name, token }) => {
  defineOperator(token, A, Number, both);
  expect(ops[name](a, 1)).toEqual([a, 1]);
  expect(a[Symbol[name]](1)).toEqual([a, 1]);
  expect(symbolsOf(A)).toEqual([Symbol[name]]);
  expect({ ...A.prototype }).toEqual({});
});

test.each(BINARY)(
  "$token with a primitive on the left lands on the right class",
  ({ name, token, reverse }) => {
    defineOperator(token, Number, A, both);
    expect(ops[name](1, a)).toEqual([1, a]);
    expect(symbolsOf(A)).toEqual([Symbol[reverse]]);
    expect(symbolsOf(Number)).toEqual([]);
  },
);

test.each(ARITHMETIC)("$token= is the in-place method", ({ name, token }) => {
  defineOperator(`${token}=`, A, Number, both);
  expect(a[Symbol[`${name}Assign`]](1)).toEqual([a, 1]);
});

test.each(UNARY)("unary $token", ({ name, token }) => {
  defineOperator(token, A, (...operands) => operands);
  expect(ops[name](a)).toEqual([a]);
});

test("<=> gives the orderings, with the class on either side", () => {
  defineOperator("<=>", A, Number, (_, n) => 5 - n);
  defineOperator("<=>", BigInt, A, (n) => Number(n) - 5);
  expect([ops.lessThan(a, 6), ops.lessThan(6, a)]).toEqual([true, false]);
  expect([ops.lessThan(a, 6n), ops.lessThan(6n, a)]).toEqual([true, false]);
});

test("Number, String, BigInt and Boolean stand for the primitives", () => {
  for (const type of [Number, String, BigInt, Boolean]) defineOperator("+", A, type, () => type.name);
  expect([1, "", 1n, false].map((value) => add(a, value))).toEqual(["Number", "String", "BigInt", "Boolean"]);
  expect(() => add(a, null)).toThrow(OperatorError);
});

const ORDERS = ["012", "021", "102", "120", "201", "210"].map((order) => [[...order].map(Number)]);

test.each(ORDERS)("the most specific pair wins, defined in the order %j", (order) => {
  const types = [Object, A, B];
  for (const i of order) defineOperator("+", A, types[i], () => types[i].name);
  expect([{}, a, b].map((value) => add(a, value))).toEqual(["Object", "A", "B"]);
});

test("the left operand's specificity comes first", () => {
  defineOperator("+", B, A, () => "B + A");
  defineOperator("+", A, B, () => "A + B");
  expect([add(b, b), add(a, b)]).toEqual(["B + A", "A + B"]);
});

test("an unmatched or declined operand goes on to the class's own or inherited method", () => {
  defineOperator("+", B, Number, (_, n) => (n ? "rule" : NotImplemented));
  A.prototype[Symbol.add] = function (other) {
    return [this, other];
  };
  defineOperator("+", A, BigInt, () => "parent's rule");
  expect([add(b, 1), add(b, 1n)]).toEqual(["rule", "parent's rule"]);
  expect(add(b, 0)).toEqual([b, 0]);
  expect(add(a, true)).toEqual([a, true]);
});

test("an unmatched date stays native", () => {
  const undo = defineOperator("-", Date, A, () => "rule");
  const results = [ops.subtract(new Date(5), a), ops.subtract(new Date(5), new Date(2))];
  undo();
  expect(results).toEqual(["rule", 3]);
});

test("defining a pair again replaces it, until that is undone", () => {
  const first = jest.fn(() => "first");
  defineOperator("+", A, Number, first);
  const undo = defineOperator("+", A, Number, (_, n) => (n ? "second" : NotImplemented));
  expect(add(a, 1)).toBe("second");
  expect(() => add(a, 0)).toThrow(OperatorError);
  expect(first).not.toHaveBeenCalled();
  undo();
  expect(add(a, 1)).toBe("first");
});

test.each(ORDERS)("undoing in the order %j restores the class's own method", (order) => {
  A.prototype[Symbol.add] = () => "own";
  const before = Object.getOwnPropertyDescriptor(A.prototype, Symbol.add);
  const types = [Number, Number, BigInt];
  const undos = types.map((type, i) => defineOperator("+", A, type, () => i));
  const live = new Set(order);
  for (const i of order) {
    undos[i]();
    live.delete(i);
    expect(add(a, 1)).toBe([1, 0].find((rule) => live.has(rule)) ?? "own");
    expect(add(a, 1n)).toBe(live.has(2) ? 2 : "own");
  }
  expect(Object.getOwnPropertyDescriptor(A.prototype, Symbol.add)).toEqual(before);
});

test("undoing leaves nothing behind, and undoing twice does nothing", () => {
  const undo = defineOperator("+", A, A, () => "old");
  undo();
  expect(symbolsOf(A)).toEqual([]);
  defineOperator("+", A, A, () => "new");
  undo();
  expect(add(a, a)).toBe("new");
});

test.each([
  ["two primitives", () => ["+", Number, String], /primitive/],
  ["a unary primitive", () => ["-", BigInt], /primitive/],
  ["Object on the left", () => ["+", Object, A], /Object\.prototype/],
  ["Object on the right of a primitive", () => ["*", Number, Object], /Object\.prototype/],
  ["another realm's Object", () => ["+", vm.runInNewContext("Object"), A], /Object\.prototype/],
  ["a frozen prototype", () => (Object.freeze(A.prototype), ["+", A, A]), /A\.prototype is frozen/],
  ["an operator that is never overloaded", () => ["===", A, A], /===.*no such binary operator/],
  ["a binary operator with one class", () => ["*", A], /no such unary operator/],
  ["an instance for a class", () => ["+", A, a], /classes/],
])("refuses %s", (_, parameters, reason) => {
  const define = () => defineOperator(...parameters(), both);
  expect(define).toThrow(TypeError);
  expect(define).toThrow(reason);
  expect([...symbolsOf(A), ...symbolsOf(Object)]).toEqual([]);
});
