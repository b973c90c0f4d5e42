import "../../runtime/src/index";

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

/** The methods that decimal.js and big.js name alike. */
type Calculator = Record<
  "plus" | "minus" | "times" | "div" | "mod" | "eq" | "cmp",
  (other: never) => unknown
>;

/**
 * They take a `number` as it is, and convert it as `convertLike` does. Each call is written out, so that the engine
 * need not look its name up.
 */
export const binaryMethods = {
  "+": (self: Calculator, other: unknown): unknown => self.plus(other as never),
  "-": (self: Calculator, other: unknown): unknown => self.minus(other as never),
  "*": (self: Calculator, other: unknown): unknown => self.times(other as never),
  "/": (self: Calculator, other: unknown): unknown => self.div(other as never),
  "%": (self: Calculator, other: unknown): unknown => self.mod(other as never),
  "==": (self: Calculator, other: unknown): unknown => self.eq(other as never),
  "<=>": (self: Calculator, other: unknown): unknown => self.cmp(other as never),
};

// A string, because big.js refuses numbers in its strict mode.
export const updateMethods = {
  "++": (self: { plus(other: string): unknown }): unknown => self.plus("1"),
  "--": (self: { minus(other: string): unknown }): unknown => self.minus("1"),
};

/** Converts with the other operand's own constructor, whose precision and rounding may not be the default. */
export function convertLike<T extends object>(value: number | bigint, other: T): T {
  const Constructor = other.constructor as new (value: number | string) => T;
  // Older releases of both libraries take no bigint.
  return new Constructor(typeof value === "bigint" ? String(value) : value);
}
