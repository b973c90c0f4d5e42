import type { Decimal } from "decimal.js";
import { adaptCalculator, type CalculatorClass } from "./numeric";

/** The `Decimal` of some copy of decimal.js. */
export interface DecimalClass {
  readonly prototype: object;
  isDecimal(value: unknown): boolean;
}

/** Gives a copy of decimal.js that another package ships the operators of `symops/decimal.js`. */
export function adaptDecimal(type: DecimalClass): void {
  if (typeof type !== "function" || !("isDecimal" in type))
    throw new TypeError("adaptDecimal expects the Decimal class of a copy of decimal.js 8 or later");

  // The constructors that Decimal.clone() makes share this prototype.
  const isLike = (value: unknown): boolean => (type as DecimalClass).isDecimal(value);
  adaptCalculator(
    type as DecimalClass as unknown as CalculatorClass,
    {
      "**": "pow",
      "unary -": (self) => (self as Decimal).neg(),
      "<=>": (self, other) => (self as Decimal).cmp(other as Decimal),
    },
    isLike,
  );
}
