/* eslint-disable @typescript-eslint/no-empty-object-type -- declaration merging */
import "decimal.js";
import Decimal from "decimal.js";
import { adapt } from "./adapt";
import { binaryMethods, convertLike, type Numeric, updateMethods } from "./numeric";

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
adapt(
  Decimal,
  { ...binaryMethods, ...updateMethods, "**": "pow", "unary -": "neg" },
  { operands: [ForeignDecimal, BigInt, Number, Decimal], convert: convertLike },
);
// A number on the right needs no converting.
adapt(Decimal, binaryMethods, { operands: [Number] });
