// Decimal libraries have a `valueOf` that gives text, so with no adapter `new Big(10) + new Big(9)` would be "109".
import { OperatorError, typeName } from "./OperatorError";
import type { Operator } from "./operators/table";
import { isObject, methodOf, spellsNumber, wrapsPrimitive } from "./values";

/** JavaScript's own `+` or ordering, which refuses to join or compare such text in place of numbers. */
export function computeUnlessOnText({ token, native }: Operator, left: unknown, right: unknown): unknown {
  const isSum = token === "+";
  const [a, isLeftText] = toPrimitive(left, isSum ? "default" : "number");
  const [b, isRightText] = toPrimitive(right, isSum ? "default" : "number");
  const meetsNumber = isSum && [a, b].some((each) => typeof each === "number" || typeof each === "bigint");
  if (!(meetsNumber ? isLeftText || isRightText : isLeftText && isRightText)) return native(a, b);
  // The test for a boxed string is slow, so it comes last.
  const operands = (meetsNumber ? [isLeftText ? left : right] : [left, right]) as object[];
  if (operands.some(wrapsPrimitive)) return native(a, b);

  const [decimal] = operands;
  const adapter = adapterOf(decimal);
  const cure = adapter
    ? `Write import ${adapter}`
    : `Give ${typeName(decimal)} operators, or write Number(value)`;
  throw new OperatorError(
    `${typeName(left)} ${token} ${typeName(right)} would ${isSum ? "join" : "compare"} numbers as text. ${cure}`,
  );
}

/** Converts by the steps of the engine, and tells whether `valueOf` gave the text of a number. */
function toPrimitive(value: unknown, hint: string): [primitive: unknown, isText?: boolean] {
  if (!isObject(value)) return [value];
  const own: unknown = Reflect.get(value, Symbol.toPrimitive);
  if (own !== undefined && own !== null) {
    const result: unknown = Reflect.apply(own as () => unknown, value, [hint]);
    if (!isObject(result)) return [result];
  } else {
    for (const name of ["valueOf", "toString"]) {
      const method = methodOf(value, name);
      const result = method ? method.call(value) : value;
      if (!isObject(result)) return [result, name === "valueOf" && spellsNumber(result)];
    }
  }
  throw new TypeError("Cannot convert object to primitive value");
}

/** By their methods, since a minifier renames classes. */
function adapterOf(value: object): string | undefined {
  if (methodOf(value, "shiftedBy")) return '"symops/bignumber.js"';
  if (methodOf(value, "naturalLogarithm"))
    return '"symops/decimal.js", or "symops/prisma" for the Decimal of Prisma';
  return methodOf(value, "prec") && '"symops/big.js"';
}
