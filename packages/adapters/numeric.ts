import "../runtime/main";
import { adapt } from "./adapt-class";
import type { Methods, Type } from "./adapt-types";
import { withLookAlikes } from "./look-alikes";
import { shortcuts } from "./shortcut";

/** The operators of a number class, with `number` and `bigint` on either side. */
export interface Numeric<T> {
  [Symbol.add](other: T | number | bigint): T;
  [Symbol.subtract](other: T | number | bigint): T;
  [Symbol.multiply](other: T | number | bigint): T;
  [Symbol.divide](other: T | number | bigint): T;
  [Symbol.remainder](other: T | number | bigint): T;
  [Symbol.exponentiate](other: T | number | bigint): T;
  [Symbol.reverseAdd](other: number | bigint): T;
  [Symbol.reverseSubtract](other: number | bigint): T;
  [Symbol.reverseMultiply](other: number | bigint): T;
  [Symbol.reverseDivide](other: number | bigint): T;
  [Symbol.reverseRemainder](other: number | bigint): T;
  [Symbol.reverseExponentiate](other: number | bigint): T;
  [Symbol.negate](): T;
  [Symbol.increment](): T;
  [Symbol.decrement](): T;
  [Symbol.equals](other: T | number | bigint): boolean;
  [Symbol.compare](other: T | number | bigint): number;
}

/** The methods that decimal.js, big.js and bignumber.js name alike. */
interface Calculator {
  plus(other: unknown): unknown;
  minus(other: unknown): unknown;
  times(other: unknown): unknown;
  div(other: unknown): unknown;
  mod(other: unknown): unknown;
  pow(other: unknown): unknown;
  eq(other: unknown): unknown;
}

type Compare = (self: Calculator, other: unknown) => unknown;

export interface CalculatorClass {
  new (value: never): Calculator;
  readonly prototype: Calculator;
  readonly name: string;
}

/** `rest` are the operators whose methods differ between the libraries. `isLike` knows the values of another copy. */
export function adaptCalculator(
  type: CalculatorClass,
  rest: Methods<CalculatorClass, Type> & { "<=>": Compare },
  isLike: (value: Record<PropertyKey, unknown>) => boolean,
): void {
  const [, lookAlike] = withLookAlikes(type, isLike);
  adapt<CalculatorClass, Type>(
    type,
    {
      "+": "plus",
      "-": "minus",
      "*": "times",
      "/": "div",
      "%": "mod",
      "==": "eq",
      // A string, because big.js refuses numbers in its strict mode.
      "++": (self) => self.plus("1"),
      "--": (self) => self.minus("1"),
      ...rest,
    },
    { operands: [lookAlike, BigInt, Number, type], convert: convertLike },
  );
  addShortcuts(type, rest["<=>"]);
}

/** The methods take a `number` as it is. Each function is written out, so that it has type feedback of its own. */
function addShortcuts(type: CalculatorClass, compare: Compare): void {
  const isTaken = (self: object, other: unknown): boolean => {
    if (typeof other === "number") return true;
    const otherType = (other as object | null)?.constructor;
    // The second is a pair of one class that only borrows these methods.
    return otherType === type || (otherType === self.constructor && !(self instanceof type));
  };
  shortcuts(type, (general) => ({
    "+"(other) {
      return isTaken(this, other) ? this.plus(other) : general.add(this, other);
    },
    "-"(other) {
      return isTaken(this, other) ? this.minus(other) : general.subtract(this, other);
    },
    "*"(other) {
      return isTaken(this, other) ? this.times(other) : general.multiply(this, other);
    },
    "/"(other) {
      return isTaken(this, other) ? this.div(other) : general.divide(this, other);
    },
    "=="(other) {
      return isTaken(this, other) ? this.eq(other) : general.equals(this, other);
    },
    "<=>"(other) {
      return isTaken(this, other) ? compare(this, other) : general.compare(this, other);
    },
  }));
}

/**
 * Converts with the library's constructor behind the other operand, whose precision and rounding may not be the
 * default. A subclass's constructor is passed over, as the methods do, since it may take something else.
 */
function convertLike(value: unknown, other: Calculator): Calculator {
  // decimal.js and big.js put it on each instance, and bignumber.js on the prototype that has the methods.
  let holder: object = other;
  if (!Object.prototype.hasOwnProperty.call(other, "constructor"))
    while ("plus" in Object.getPrototypeOf(holder)) holder = Object.getPrototypeOf(holder);
  const Constructor = holder.constructor as new (value: unknown) => Calculator;
  // Older releases of the libraries take no bigint.
  return new Constructor(typeof value === "bigint" ? String(value) : value);
}
