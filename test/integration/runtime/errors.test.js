const { ops, ARITHMETIC, ORDERING, UNARY } = require("./runtime");

class Point {}

function errorOf(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error("Nothing was thrown");
}
const messageOf = (name, ...operands) => errorOf(() => ops[name](...operands)).message;

test("an OperatorError is a TypeError, and not the other way round", () => {
  const error = errorOf(() => ops.add(new Point(), 1));
  expect(error).toBeInstanceOf(ops.OperatorError);
  expect(error).toBeInstanceOf(TypeError);
  expect(String(error)).toMatch(/^OperatorError: /);
  expect(new TypeError("other")).not.toBeInstanceOf(ops.OperatorError);
});

test.each([...ARITHMETIC, ...ORDERING])(
  "$token names the pairing and the method",
  ({ name, token, reverse }) => {
    expect(messageOf(name, new Point(), 1)).toContain(`Point ${token} number`);
    expect(messageOf(name, new Point(), 1)).toContain(`[Symbol.${name}]`);
    expect(messageOf(name, 1n, new Point())).toContain(`bigint ${token} Point`);
    expect(messageOf(name, 1n, new Point())).toContain(`[Symbol.${reverse}]`);
  },
);

test.each(UNARY)("unary $token names the operand and the method", ({ name, token }) => {
  const point = Object.assign(new Point(), { [Symbol[name]]: () => ops.NotImplemented });
  expect(messageOf(name, point)).toContain(`${token}Point`);
  expect(messageOf(name, point)).toContain(`[Symbol.${name}]`);
});

/** As decimal.js and big.js build their classes: the constructor is on the instance. */
function Legacy() {
  this.constructor = Legacy;
}
Legacy.prototype = {};

test.each([
  ["null", null],
  ["undefined", undefined],
  ["string", "text"],
  ["symbol", Symbol("text")],
  ["Array", []],
  ["Function", () => {}],
  ["Object", Object.create(null)],
  ["Object", { constructor: { name: "secret" } }],
  ["Legacy", new Legacy()],
])("names an operand %s", (name, value) => {
  expect(messageOf("multiply", new Point(), value)).toContain(`Point * ${name} `);
});

test("values are never printed or converted", () => {
  const convert = jest.fn(() => "secret");
  const conversions = { toString: convert, valueOf: convert, toJSON: convert, [Symbol.toPrimitive]: convert };
  const value = { ...conversions, name: "secret", [Symbol.multiply]: () => ops.NotImplemented };
  expect(messageOf("multiply", value, "secret")).not.toContain("secret");
  expect(convert).not.toHaveBeenCalled();
});

test("a method's own error passes through", () => {
  const error = new RangeError("mine");
  const fail = () => {
    throw error;
  };
  expect(errorOf(() => ops.equals({ [Symbol.equals]: fail }, 1))).toBe(error);
});
