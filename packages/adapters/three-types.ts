import "../runtime/main";

/** Matrices and quaternions. Each declares its own `*`. */
export interface Linear<T> {
  [Symbol.add](other: T): T;
  [Symbol.subtract](other: T): T;
  [Symbol.divide](scalar: number): T;
  [Symbol.reverseMultiply](scalar: number): T;
  [Symbol.negate](): T;
  [Symbol.equals](other: T): boolean;
}

/** Vectors and colours: as in GLSL, each operator works on every component, and a scalar stands for them all. */
export interface Componentwise<T> {
  [Symbol.add](other: T | number): T;
  [Symbol.subtract](other: T | number): T;
  [Symbol.multiply](other: T | number): T;
  [Symbol.divide](other: T | number): T;
  [Symbol.reverseAdd](scalar: number): T;
  [Symbol.reverseSubtract](scalar: number): T;
  [Symbol.reverseMultiply](scalar: number): T;
  [Symbol.reverseDivide](scalar: number): T;
  [Symbol.equals](other: T): boolean;
}
