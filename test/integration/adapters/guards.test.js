// Values with no class, through the real dinero.js.
const { tsconfig, typescriptProject } = require("../../support/tsc");

const MAIN = `import assert from "node:assert/strict";
import { add, compare, dinero, type Dinero, multiply, subtract, toDecimal } from "dinero.js";
import { EUR, USD } from "dinero.js/currencies";
import { defineOperator } from "symops";
import { adapt } from "symops/adapt";

let asked = 0;
function isDinero(value: object): value is Dinero<number> {
  asked++;
  return "calculator" in value && "formatter" in value;
}
adapt(isDinero, { "+": add, "-": subtract, "<=>": compare });
const undo = defineOperator("*", isDinero, Number, multiply, { commutative: true });

const price = dinero({ amount: 250, currency: USD });
let total = 3 * price + price * 2 - price;
total += price;
const inDollars: Dinero<number, "USD"> = total;
assert.equal(toDecimal(inDollars), "12.50");
assert.deepEqual([total > price, price == price * 1, price != total], [true, true, true]);

// @ts-expect-error: dinero's own types know the currencies
assert.throws(() => price + dinero({ amount: 1, currency: EUR }), /same currency/);
// @ts-expect-error: not mapped
assert.throws(() => price / 2, { name: "OperatorError" });
// @ts-expect-error: no sum with a number
assert.throws(() => price + 1, { name: "OperatorError" });

// Other operands are as they were, and a class with a method of its own never meets the guard.
const loose = (value: unknown): any => value;
assert.equal(loose({ valueOf: () => 2 }) * loose(new Date(4)), 8);
assert.throws(() => loose({}) + loose({}), { name: "OperatorError" });
asked = 0;
assert.equal(loose({ [Symbol.add]: () => 1 }) + price + loose(2) * loose(3), 7);
assert.equal(asked, 0);
assert.deepEqual(Object.getOwnPropertySymbols(Object.prototype), []);

// Each guard has its own rules, and one that throws has refused.
defineOperator("+", (value: any): value is { of: { n: number } } => value.of.n > 0, Number, (a, k) => a.of.n + k);
assert.equal({ of: { n: 1 } } + 2, 3);
assert.equal(toDecimal(price + price), "5.00");
assert.throws(() => loose(price) + 2, { name: "OperatorError" });
undo();
assert.throws(() => price * 2, { name: "OperatorError" });
`;

test("a type guard gives dinero's objects operators, with their types", () => {
  const files = { "src/main.mts": MAIN, "tsconfig.json": tsconfig({ types: ["node"] }) };
  expect(typescriptProject(files).build().node("out/main.mjs")).toMatchObject({ status: 0, output: "" });
});
