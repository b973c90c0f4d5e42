const { createProject } = require("../../support/project");

const project = createProject({}, { stack: "bare" });
const { adapt } = require(project.resolve("symops/adapt"));
const ops = require(project.resolve("symops"));

let Box;
beforeEach(() => {
  Box = class Box {
    constructor(n) {
      this.n = n;
    }
    minus(other) {
      return new Box(this.n - other.n);
    }
    below(other) {
      return this.n < other.n;
    }
    cmp(other) {
      return this.n - other.n;
    }
    scale(k = -1) {
      this.n *= k;
      return this;
    }
    count(...parameters) {
      return parameters.length;
    }
    clone() {
      return new Box(this.n);
    }
  };
});

test("maps operators to names and to functions, for the class itself by default", () => {
  adapt(Box, { "-": "minus", "<=>": "cmp", "+": (a, b) => a.n + b.n, "unary -": "count", "*": "count" });
  const [five, two] = [new Box(5), new Box(2)];
  expect([ops.subtract(five, two).n, ops.add(five, two), ops.lessThan(two, five)]).toEqual([3, 7, true]);
  expect([ops.negate(five), ops.multiply(five, two)]).toEqual([0, 1]);
  expect(() => ops.subtract(five, 2)).toThrow(ops.OperatorError);
});

test("a subclass's override is used", () => {
  adapt(Box, { "-": "minus" });
  class Child extends Box {
    minus() {
      return "child";
    }
  }
  expect(ops.subtract(new Child(1), new Box(1))).toBe("child");
});

test.each([{ "<=>": "cmp" }, { "<": "below" }])(
  "convert lets a primitive stand on either side: %j",
  (order) => {
    adapt(Box, { "-": "minus", ...order }, { operands: [Box, Number], convert: (n) => new Box(n) });
    const five = new Box(5);
    expect([ops.subtract(five, 2).n, ops.subtract(2, five).n]).toEqual([3, -3]);
    expect([ops.lessThan(five, 2), ops.lessThan(2, five), ops.lessThan(five, 9)]).toEqual([
      false,
      true,
      true,
    ]);
    expect(() => ops.subtract(five, 2n)).toThrow(ops.OperatorError);
  },
);

test("an operand stays on the right unless the operator is commutative", () => {
  adapt(Box, { "/": "scale" }, { operands: [Number] });
  adapt(Box, { "*": "scale" }, { operands: [Number], commutative: true });
  expect(ops.multiply(2, new Box(5)).n).toBe(10);
  expect(() => ops.divide(2, new Box(5))).toThrow(ops.OperatorError);
});

test.each(["clone", (box) => box.clone()])("copy protects operands, except in place: %p", (copy) => {
  adapt(Box, { "*": "scale", "unary -": "scale", "*=": "scale" }, { operands: [Number], copy });
  const five = new Box(5);
  expect([ops.multiply(five, 2).n, ops.negate(five).n, five.n]).toEqual([10, -5, 5]);
  five[Symbol.multiplyAssign](3);
  expect(five.n).toBe(15);
});

describe("keepNative", () => {
  const KEEP = { operands: [String], keepNative: true };
  beforeEach(() => {
    Box.prototype.valueOf = function () {
      return this.n;
    };
  });

  test("leaves the other pairings native, where they throw without it", () => {
    const [five, two] = [new Box(5), new Box(2)];
    const methods = { "-": () => "adapted", "-=": () => "in place", "<=>": () => 0 };
    const others = [
      () => ops.subtract(five, two),
      () => ops.subtract(five, 1),
      () => ops.subtract.assign(five, 1),
      () => ops.subtract(five, null),
      () => ops.lessThan(two, five),
      () => ops.lessThan(9, five),
    ];
    const undo = adapt(Box, methods, KEEP);
    expect([ops.subtract(five, "1"), ops.subtract.assign(five, "1")]).toEqual(["adapted", "in place"]);
    expect(others.map((each) => each())).toEqual([3, 4, 4, 5, true, false]);
    undo();
    adapt(Box, methods, { operands: [String] });
    for (const each of others) expect(each).toThrow(ops.OperatorError);
  });

  test("covers a primitive on the left, and lets the right operand's method answer first", () => {
    adapt(Box, { "*": () => "adapted" }, { ...KEEP, commutative: true });
    expect([ops.multiply("2", new Box(5)), ops.multiply(2, new Box(5))]).toEqual(["adapted", 10]);
    expect(ops.multiply(new Box(5), { [Symbol.reverseMultiply]: () => "right" })).toBe("right");
  });

  test("what threw before still throws", () => {
    class Child extends Box {}
    adapt(Child, { "-": () => "adapted" }, KEEP);
    const difference = () => ops.subtract(new Child(5), 1);
    expect(() => ops.subtract(new Child(5), {})).toThrow(ops.OperatorError);
    for (const owner of [Child, Box]) {
      const undo = ops.defineOperator("-", owner, BigInt, () => 0);
      expect(difference).toThrow(ops.OperatorError);
      undo();
      expect(difference()).toBe(4);
    }
    Box.prototype[Symbol.multiply] = () => ops.NotImplemented;
    adapt(Box, { "*": () => "adapted" }, KEEP);
    expect(() => ops.multiply(new Box(5), 2)).toThrow(ops.OperatorError);
  });

  test('the class does not count as overloading for "throw-if-overloading"', () => {
    adapt(Box, { "-": () => "adapted" }, KEEP);
    expect(ops.subtract.ifOverloading(new Box(5), {})).toBeNaN();
  });
});

test("the result undoes it", () => {
  adapt(Box, { "-": "minus", "~": "scale" }, { operands: [Number], convert: (n) => new Box(n) })();
  expect(Object.getOwnPropertySymbols(Box.prototype)).toEqual([]);
});

test.each([
  [{ "-": "minus", "+": "plsu" }, {}, 'Cannot adapt Box: its prototype has no method "plsu"'],
  [{ "-": "minus", "&&": "minus" }, {}, "Cannot define &&"],
  [{ "-": "minus" }, { copy: "copy" }, 'no method "copy"'],
  [{ "-": "minus" }, { operand: [] }, 'unknown option "operand". Valid options: "operands",'],
  [{ "-": "minus" }, { operands: Number }, '"operands" must be an array of classes'],
  [{ "-": "minus" }, { convert: "from" }, '"convert" must be a function'],
  [undefined, {}, "adapt expects a class or a type guard, then an object"],
])("refuses %j with %j, and leaves nothing behind", (methods, options, message) => {
  expect(() => adapt(Box, methods, options)).toThrow(message);
  expect(Object.getOwnPropertySymbols(Box.prototype)).toEqual([]);
});

test("commutative mirrors only the operators that commute, and errors name the class that adapt was given", () => {
  const main = `const { divide, multiply, subtract } = require("symops"), { adapt } = require("symops/adapt");
function Metres(n) { this.n = n; }
Metres.prototype = { sub(k) { return this.n - k; }, mul(k) { return this.n * k; }, div(k) { return this.n / k; } };
adapt(Metres, { "-": "sub", "*": "mul", "/": "div" }, { operands: [Number], commutative: true });
for (const operator of [multiply, subtract, divide])
  try { console.log(operator(12, new Metres(4))); } catch (error) { console.log(error.message.split(" is ")[0]); }`;
  expect(createProject({ "main.cjs": main }).run("main.cjs")).toBe("48\nnumber - Metres\nnumber / Metres\n");
});
