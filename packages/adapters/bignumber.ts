// Before 9.3 the library has only CommonJS declarations, whose default export an ES module cannot name. So the
// declarations of both our twins load the CommonJS types.
// eslint-disable-next-line @typescript-eslint/triple-slash-reference
/// <reference path="./bignumber-types.ts" preserve="true" />
import "./bignumber-types";
import BigNumber from "bignumber.js";
import { forwardTo } from "./look-alikes";
import { adaptCalculator, type CalculatorClass } from "./numeric";

// bignumber.js does not give its version. `sum` came with 8.
if (!("sum" in BigNumber))
  throw new Error("symops/bignumber.js needs bignumber.js 8 or later. This one is older.");

/** The BigNumber of ethers has the same flag, and other names for its methods. */
function isBigNumber(value: Record<PropertyKey, unknown>): boolean {
  return value._isBigNumber === true && typeof value.comparedTo === "function";
}

// Each constructor that BigNumber.clone() makes has a prototype of its own.
forwardTo(BigNumber, isBigNumber);

adaptCalculator(
  BigNumber as unknown as CalculatorClass,
  {
    "**": "pow",
    "unary -": (self) => (self as BigNumber).negated(),
    // It gives null for NaN, and `null <= 0` is true.
    "<=>": (self, other) => (self as BigNumber).comparedTo(other as BigNumber) ?? NaN,
  },
  isBigNumber,
);
