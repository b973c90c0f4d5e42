export {};

declare global {
  interface SymbolConstructor {
    /** `this + other` */
    readonly add: unique symbol;
    /** `other + this` */
    readonly reverseAdd: unique symbol;
    /** `this += other`, in place */
    readonly addAssign: unique symbol;
    /** `this - other` */
    readonly subtract: unique symbol;
    /** `other - this` */
    readonly reverseSubtract: unique symbol;
    /** `this -= other`, in place */
    readonly subtractAssign: unique symbol;
    /** `this * other` */
    readonly multiply: unique symbol;
    /** `other * this` */
    readonly reverseMultiply: unique symbol;
    /** `this *= other`, in place */
    readonly multiplyAssign: unique symbol;
    /** `this / other` */
    readonly divide: unique symbol;
    /** `other / this` */
    readonly reverseDivide: unique symbol;
    /** `this /= other`, in place */
    readonly divideAssign: unique symbol;
    /** `this % other` */
    readonly remainder: unique symbol;
    /** `other % this` */
    readonly reverseRemainder: unique symbol;
    /** `this %= other`, in place */
    readonly remainderAssign: unique symbol;
    /** `this ** other` */
    readonly exponentiate: unique symbol;
    /** `other ** this` */
    readonly reverseExponentiate: unique symbol;
    /** `this **= other`, in place */
    readonly exponentiateAssign: unique symbol;
    /** `this & other` */
    readonly bitwiseAnd: unique symbol;
    /** `other & this` */
    readonly reverseBitwiseAnd: unique symbol;
    /** `this &= other`, in place */
    readonly bitwiseAndAssign: unique symbol;
    /** `this | other` */
    readonly bitwiseOr: unique symbol;
    /** `other | this` */
    readonly reverseBitwiseOr: unique symbol;
    /** `this |= other`, in place */
    readonly bitwiseOrAssign: unique symbol;
    /** `this ^ other` */
    readonly bitwiseXor: unique symbol;
    /** `other ^ this` */
    readonly reverseBitwiseXor: unique symbol;
    /** `this ^= other`, in place */
    readonly bitwiseXorAssign: unique symbol;
    /** `this << other` */
    readonly shiftLeft: unique symbol;
    /** `other << this` */
    readonly reverseShiftLeft: unique symbol;
    /** `this <<= other`, in place */
    readonly shiftLeftAssign: unique symbol;
    /** `this >> other` */
    readonly shiftRight: unique symbol;
    /** `other >> this` */
    readonly reverseShiftRight: unique symbol;
    /** `this >>= other`, in place */
    readonly shiftRightAssign: unique symbol;
    /** `this >>> other` */
    readonly shiftRightUnsigned: unique symbol;
    /** `other >>> this` */
    readonly reverseShiftRightUnsigned: unique symbol;
    /** `this >>>= other`, in place */
    readonly shiftRightUnsignedAssign: unique symbol;
    /** `this == other` */
    readonly equals: unique symbol;
    /** `this != other` */
    readonly notEquals: unique symbol;
    /** `this < other` */
    readonly lessThan: unique symbol;
    /** `this <= other` */
    readonly lessThanOrEqual: unique symbol;
    /** `this > other` */
    readonly greaterThan: unique symbol;
    /** `this >= other` */
    readonly greaterThanOrEqual: unique symbol;
    /** `-this` */
    readonly negate: unique symbol;
    /** `+this` */
    readonly unaryPlus: unique symbol;
    /** `~this` */
    readonly bitwiseNot: unique symbol;
    /** The value that `++` stores */
    readonly increment: unique symbol;
    /** The value that `--` stores */
    readonly decrement: unique symbol;
    /** All six comparisons: negative, zero, positive, or NaN for unordered */
    readonly compare: unique symbol;
    /** Converts a primitive operand */
    readonly coerce: unique symbol;
  }

  // These let `number`, `bigint` and `string` satisfy `Add` and its kin. They are types only: primitives have no such methods.
  interface Number {
    [Symbol.add](other: number): number;
    [Symbol.subtract](other: number): number;
    [Symbol.multiply](other: number): number;
    [Symbol.divide](other: number): number;
    [Symbol.remainder](other: number): number;
    [Symbol.exponentiate](other: number): number;
    [Symbol.bitwiseAnd](other: number): number;
    [Symbol.bitwiseOr](other: number): number;
    [Symbol.bitwiseXor](other: number): number;
    [Symbol.shiftLeft](other: number): number;
    [Symbol.shiftRight](other: number): number;
    [Symbol.shiftRightUnsigned](other: number): number;
    [Symbol.equals](other: number): boolean;
    [Symbol.notEquals](other: number): boolean;
    [Symbol.lessThan](other: number): boolean;
    [Symbol.lessThanOrEqual](other: number): boolean;
    [Symbol.greaterThan](other: number): boolean;
    [Symbol.greaterThanOrEqual](other: number): boolean;
    [Symbol.negate](): number;
    [Symbol.unaryPlus](): number;
    [Symbol.bitwiseNot](): number;
    [Symbol.increment](): number;
    [Symbol.decrement](): number;
    [Symbol.compare](other: number): number;
  }
  interface String {
    [Symbol.add](other: string): string;
    [Symbol.equals](other: string): boolean;
    [Symbol.notEquals](other: string): boolean;
    [Symbol.lessThan](other: string): boolean;
    [Symbol.lessThanOrEqual](other: string): boolean;
    [Symbol.greaterThan](other: string): boolean;
    [Symbol.greaterThanOrEqual](other: string): boolean;
    [Symbol.compare](other: string): number;
  }
  interface BigInt {
    [Symbol.add](other: bigint): bigint;
    [Symbol.subtract](other: bigint): bigint;
    [Symbol.multiply](other: bigint): bigint;
    [Symbol.divide](other: bigint): bigint;
    [Symbol.remainder](other: bigint): bigint;
    [Symbol.exponentiate](other: bigint): bigint;
    [Symbol.bitwiseAnd](other: bigint): bigint;
    [Symbol.bitwiseOr](other: bigint): bigint;
    [Symbol.bitwiseXor](other: bigint): bigint;
    [Symbol.shiftLeft](other: bigint): bigint;
    [Symbol.shiftRight](other: bigint): bigint;
    [Symbol.equals](other: bigint): boolean;
    [Symbol.notEquals](other: bigint): boolean;
    [Symbol.lessThan](other: bigint): boolean;
    [Symbol.lessThanOrEqual](other: bigint): boolean;
    [Symbol.greaterThan](other: bigint): boolean;
    [Symbol.greaterThanOrEqual](other: bigint): boolean;
    [Symbol.negate](): bigint;
    [Symbol.bitwiseNot](): bigint;
    [Symbol.increment](): bigint;
    [Symbol.decrement](): bigint;
    [Symbol.compare](other: bigint): number;
  }
}
