/* eslint-disable @typescript-eslint/ban-ts-comment -- in this form it stays in the declarations */
import "../runtime/main";
/** @ts-ignore Only the tests install Babylon.js, and it is an ES module. */
import type { DeepImmutable } from "@babylonjs/core/types.js";

/** Babylon's constants, such as `Vector3.UpReadOnly`, have the second type. */
export type MaybeImmutable<T> = T | DeepImmutable<T>;

/** What all the classes have. Each declares its own `*` and `/`. */
export interface BabylonLinear<T> {
  [Symbol.add](other: MaybeImmutable<T>): T;
  [Symbol.subtract](other: MaybeImmutable<T>): T;
  [Symbol.reverseMultiply](scale: number): T;
  [Symbol.equals](other: MaybeImmutable<T>): boolean;
}

export interface VectorOperators<T> extends BabylonLinear<T> {
  [Symbol.divide](other: MaybeImmutable<T> | number): T;
  [Symbol.negate](): T;
}

/** Babylon neither negates a colour nor divides by one. */
export interface ColorOperators<T> extends BabylonLinear<T> {
  [Symbol.multiply](other: MaybeImmutable<T> | number): T;
  [Symbol.divide](scale: number): T;
}

/** Quaternions and matrices. */
export interface TransformOperators<T> extends BabylonLinear<T> {
  [Symbol.divide](scale: number): T;
  [Symbol.negate](): T;
}
