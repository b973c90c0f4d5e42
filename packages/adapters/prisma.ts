/* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/ban-ts-comment -- declaration merging */
// The generated client imports this very name, and so gets the same copy. A bare import stays in the declarations.
import "@prisma/client/runtime/client";
// @ts-ignore Only the tests install Prisma.
import { Decimal } from "@prisma/client/runtime/client";
import { adaptDecimal } from "./adapt-decimal";
import type { Numeric } from "./numeric";

/** @ts-ignore The same. */
declare module "@prisma/client/runtime/client" {
  interface Decimal extends Numeric<Decimal> {}
}

adaptDecimal(Decimal);
