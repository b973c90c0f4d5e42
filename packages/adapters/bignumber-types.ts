/* eslint-disable @typescript-eslint/no-empty-object-type -- declaration merging */
import "./bignumber-class";
import type { Numeric } from "./numeric";

declare module "./bignumber-class" {
  interface BigNumber extends Numeric<BigNumber> {}
}
