/* eslint-disable @typescript-eslint/no-empty-object-type -- declaration merging */
import "big.js";
import Big from "big.js";
import { adapt } from "./adapt-class";
import { adaptCalculator, type CalculatorClass, type Numeric } from "./numeric";

declare module "big.js" {
  interface Big extends Numeric<import("big.js").Big> {}
}

// big.js does not give its version. Strict mode came with 6.
if (!("strict" in Big)) throw new Error("symops/big.js needs big.js 6 or later. This one is older.");

/** `pow` takes only a whole `number`. A fraction must not round to one on the way, so it goes as NaN. */
function power(base: Big, exponent: Big): Big {
  return base.pow(exponent.eq(exponent.round()) ? Number(exponent.toString()) : NaN);
}

/** bignumber.js has the same fields, and other names for its settings. */
function isBig({ c: digits, constructor }: Record<PropertyKey, unknown>): boolean {
  return Array.isArray(digits) && ["DP", "RM", "strict"].every((setting) => setting in constructor);
}

// The constructors that Big() makes share this prototype.
adaptCalculator(
  Big as unknown as CalculatorClass,
  {
    "**": (self, exponent) => power(self as Big, exponent as Big),
    // Releases before 6.2 have no `neg`.
    "unary -": (self) => self.times("-1"),
    "<=>": (self, other) => (self as Big).cmp(other as Big),
  },
  isBig,
);
// Strict mode refuses to convert a number, but allows one as an exponent.
adapt(Big, { "**": "pow" }, { operands: [Number] });
