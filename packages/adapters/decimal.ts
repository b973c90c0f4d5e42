/* eslint-disable @typescript-eslint/no-empty-object-type -- declaration merging */
import "decimal.js";
import Decimal from "decimal.js";
import { adaptDecimal } from "./adapt-decimal";
import type { Numeric } from "./numeric";

declare module "decimal.js" {
  interface Decimal extends Numeric<Decimal> {}
}

// decimal.js does not give its version. `isDecimal` came with 8.
if (!("isDecimal" in Decimal))
  throw new Error("symops/decimal.js needs decimal.js 8 or later. This one is older.");

adaptDecimal(Decimal);
