// An interface for each operator, for generic code. `number`, `bigint` and `string` satisfy those that they have.

/** Has `this + Right`. */
export interface Add<Right, Result = Right> {
  [Symbol.add](other: Right): Result;
}

/** Has `this - Right`. */
export interface Subtract<Right, Result = Right> {
  [Symbol.subtract](other: Right): Result;
}

/** Has `this * Right`. */
export interface Multiply<Right, Result = Right> {
  [Symbol.multiply](other: Right): Result;
}

/** Has `this / Right`. */
export interface Divide<Right, Result = Right> {
  [Symbol.divide](other: Right): Result;
}

/** Has `this % Right`. */
export interface Remainder<Right, Result = Right> {
  [Symbol.remainder](other: Right): Result;
}

/** Has `this ** Right`. */
export interface Exponentiate<Right, Result = Right> {
  [Symbol.exponentiate](other: Right): Result;
}

/** Has `this & Right`. */
export interface BitwiseAnd<Right, Result = Right> {
  [Symbol.bitwiseAnd](other: Right): Result;
}

/** Has `this | Right`. */
export interface BitwiseOr<Right, Result = Right> {
  [Symbol.bitwiseOr](other: Right): Result;
}

/** Has `this ^ Right`. */
export interface BitwiseXor<Right, Result = Right> {
  [Symbol.bitwiseXor](other: Right): Result;
}

/** Has `this << Right`. */
export interface ShiftLeft<Right, Result = Right> {
  [Symbol.shiftLeft](other: Right): Result;
}

/** Has `this >> Right`. */
export interface ShiftRight<Right, Result = Right> {
  [Symbol.shiftRight](other: Right): Result;
}

/** Has `this >>> Right`. */
export interface ShiftRightUnsigned<Right, Result = Right> {
  [Symbol.shiftRightUnsigned](other: Right): Result;
}

/** Has `this == Right`. */
export interface Equals<Right, Result = boolean> {
  [Symbol.equals](other: Right): Result;
}

/** Has `this != Right`. */
export interface NotEquals<Right, Result = boolean> {
  [Symbol.notEquals](other: Right): Result;
}

/** Has `this < Right`. */
export interface LessThan<Right, Result = boolean> {
  [Symbol.lessThan](other: Right): Result;
}

/** Has `this <= Right`. */
export interface LessThanOrEqual<Right, Result = boolean> {
  [Symbol.lessThanOrEqual](other: Right): Result;
}

/** Has `this > Right`. */
export interface GreaterThan<Right, Result = boolean> {
  [Symbol.greaterThan](other: Right): Result;
}

/** Has `this >= Right`. */
export interface GreaterThanOrEqual<Right, Result = boolean> {
  [Symbol.greaterThanOrEqual](other: Right): Result;
}

/** Has `<`, `<=`, `>` and `>=` with `Right`. */
export interface Compare<Right> {
  [Symbol.compare](other: Right): number;
}

/** Has `-this`. */
export interface Negate<Result> {
  [Symbol.negate](): Result;
}

/** Has `+this`. */
export interface UnaryPlus<Result> {
  [Symbol.unaryPlus](): Result;
}

/** Has `~this`. */
export interface BitwiseNot<Result> {
  [Symbol.bitwiseNot](): Result;
}

/** Has `++this`. */
export interface Increment<Result> {
  [Symbol.increment](): Result;
}

/** Has `--this`. */
export interface Decrement<Result> {
  [Symbol.decrement](): Result;
}
