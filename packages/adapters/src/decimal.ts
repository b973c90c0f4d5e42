/* eslint-disable @typescript-eslint/no-empty-object-type -- declaration merging */
import "decimal.js";
import Decimal from "decimal.js";
import { adaptCalculator, type Numeric } from "./numeric";

declare module "decimal.js" {
  interface Decimal extends Numeric<Decimal> {}
}

// decimal.js does not give its version. `isDecimal` came with 8.
if (!("isDecimal" in Decimal))
  throw new Error("symops/decimal.js needs decimal.js 8 or later. This one is older.");

/** Matches the decimals of another copy of the library, which the library's own methods accept too. */
class ForeignDecimal {
  static [Symbol.hasInstance](value: unknown): boolean {
    return Decimal.isDecimal(value);
  }
}

// The constructors that Decimal.clone() makes share this prototype.
adaptCalculator(Decimal, { "**": "pow", "unary -": (self) => (self as Decimal).neg() }, [ForeignDecimal]);
