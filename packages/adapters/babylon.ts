/* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/ban-ts-comment -- declaration merging */
// These two files import none of the engine. A bare import stays in the declarations.
import "@babylonjs/core/Maths/math.color.js";
import "@babylonjs/core/Maths/math.vector.js";
// @ts-ignore Only the tests install Babylon.js.
import { Color3, Color4 } from "@babylonjs/core/Maths/math.color.js";
// @ts-ignore The same.
import { Matrix, Quaternion, Vector2, Vector3, Vector4 } from "@babylonjs/core/Maths/math.vector.js";
import { stampBySource } from "../runtime/internal";
import { defineOperator } from "../runtime/main";
import { addOtherCopies } from "./babylon-copies";
import type { ColorOperators, MaybeImmutable, TransformOperators, VectorOperators } from "./babylon-types";

/** @ts-ignore The same, and it is an ES module. */
declare module "@babylonjs/core/Maths/math.vector.js" {
  interface Vector2 extends VectorOperators<Vector2> {
    [Symbol.multiply](other: MaybeImmutable<Vector2> | MaybeImmutable<Matrix> | number): Vector2;
  }
  interface Vector3 extends VectorOperators<Vector3> {
    [Symbol.multiply](other: MaybeImmutable<Vector3> | MaybeImmutable<Matrix> | number): Vector3;
  }
  interface Vector4 extends VectorOperators<Vector4> {
    [Symbol.multiply](other: MaybeImmutable<Vector4> | number): Vector4;
  }
  interface Quaternion extends TransformOperators<Quaternion> {
    [Symbol.multiply](other: MaybeImmutable<Vector3>): Vector3;
    [Symbol.multiply](other: MaybeImmutable<Quaternion> | number): Quaternion;
  }
  interface Matrix extends TransformOperators<Matrix> {
    [Symbol.multiply](other: MaybeImmutable<Matrix> | number): Matrix;
  }
}
/** @ts-ignore The same. */
declare module "@babylonjs/core/Maths/math.color.js" {
  interface Color3 extends ColorOperators<Color3> {}
  interface Color4 extends ColorOperators<Color4> {}
}

// Only the engine has the version. `Matrix.negate` came just before 7.
if (!("negate" in Matrix.prototype))
  throw new Error("symops/babylon needs @babylonjs/core 7 or later. This one is older.");

// The compiler reads these classes from the installed copy: see `fusion/link/libraries.ts`.
for (const type of [Color3, Color4, Vector2, Vector3, Vector4]) stampBySource("babylon", type);

// A rule is fused only if it is spelt out at the top of a file, and a function that served several classes would be
// slow for all of them.
defineOperator("+", Vector2, Vector2, (a, b) => a.add(b));
defineOperator("-", Vector2, Vector2, (a, b) => a.subtract(b));
defineOperator("*", Vector2, Vector2, (a, b) => a.multiply(b));
defineOperator("/", Vector2, Vector2, (a, b) => a.divide(b));
defineOperator("==", Vector2, Vector2, (a, b) => a.equals(b));
defineOperator("*", Vector2, Number, (v, k) => v.scale(k));
defineOperator("*", Number, Vector2, (k, v) => v.scale(k));
defineOperator("/", Vector2, Number, (v, k) => v.scale(1 / k));
defineOperator("-", Vector2, (v) => v.negate());

defineOperator("+", Vector3, Vector3, (a, b) => a.add(b));
defineOperator("-", Vector3, Vector3, (a, b) => a.subtract(b));
defineOperator("*", Vector3, Vector3, (a, b) => a.multiply(b));
defineOperator("/", Vector3, Vector3, (a, b) => a.divide(b));
defineOperator("==", Vector3, Vector3, (a, b) => a.equals(b));
defineOperator("*", Vector3, Number, (v, k) => v.scale(k));
defineOperator("*", Number, Vector3, (k, v) => v.scale(k));
defineOperator("/", Vector3, Number, (v, k) => v.scale(1 / k));
defineOperator("-", Vector3, (v) => v.negate());

defineOperator("+", Vector4, Vector4, (a, b) => a.add(b));
defineOperator("-", Vector4, Vector4, (a, b) => a.subtract(b));
defineOperator("*", Vector4, Vector4, (a, b) => a.multiply(b));
defineOperator("/", Vector4, Vector4, (a, b) => a.divide(b));
defineOperator("==", Vector4, Vector4, (a, b) => a.equals(b));
defineOperator("*", Vector4, Number, (v, k) => v.scale(k));
defineOperator("*", Number, Vector4, (k, v) => v.scale(k));
defineOperator("/", Vector4, Number, (v, k) => v.scale(1 / k));
defineOperator("-", Vector4, (v) => v.negate());

defineOperator("+", Color3, Color3, (a, b) => a.add(b));
defineOperator("-", Color3, Color3, (a, b) => a.subtract(b));
defineOperator("*", Color3, Color3, (a, b) => a.multiply(b));
defineOperator("==", Color3, Color3, (a, b) => a.equals(b));
defineOperator("*", Color3, Number, (c, k) => c.scale(k));
defineOperator("*", Number, Color3, (k, c) => c.scale(k));
defineOperator("/", Color3, Number, (c, k) => c.scale(1 / k));

defineOperator("+", Color4, Color4, (a, b) => a.add(b));
defineOperator("-", Color4, Color4, (a, b) => a.subtract(b));
defineOperator("*", Color4, Color4, (a, b) => a.multiply(b));
defineOperator("==", Color4, Color4, (a, b) => a.equals(b));
defineOperator("*", Color4, Number, (c, k) => c.scale(k));
defineOperator("*", Number, Color4, (k, c) => c.scale(k));
defineOperator("/", Color4, Number, (c, k) => c.scale(1 / k));

defineOperator("+", Quaternion, Quaternion, (a, b) => a.add(b));
defineOperator("-", Quaternion, Quaternion, (a, b) => a.subtract(b));
defineOperator("*", Quaternion, Quaternion, (a, b) => a.multiply(b));
defineOperator("==", Quaternion, Quaternion, (a, b) => a.equals(b));
defineOperator("*", Quaternion, Number, (q, k) => q.scale(k));
defineOperator("*", Number, Quaternion, (k, q) => q.scale(k));
defineOperator("/", Quaternion, Number, (q, k) => q.scale(1 / k));
defineOperator("-", Quaternion, (q) => q.negate());

defineOperator("+", Matrix, Matrix, (a, b) => a.add(b));
// This `subtract` changes its matrix.
defineOperator("-", Matrix, Matrix, (a, b) => a.clone().subtract(b));
defineOperator("*", Matrix, Matrix, (a, b) => a.multiply(b));
defineOperator("==", Matrix, Matrix, (a, b) => a.equals(b));
defineOperator("*", Matrix, Number, (m, k) => m.scale(k));
defineOperator("*", Number, Matrix, (k, m) => m.scale(k));
defineOperator("/", Matrix, Number, (m, k) => m.scale(1 / k));
defineOperator("-", Matrix, (m) => m.negate());

defineOperator("*", Quaternion, Vector3, (q, v) => v.applyRotationQuaternion(q));
// Babylon's vectors are rows, so they stand on the left of a matrix.
defineOperator("*", Vector2, Matrix, (v, m) => Vector2.Transform(v, m));
defineOperator("*", Vector3, Matrix, (v, m) => Vector3.TransformCoordinates(v, m));

addOtherCopies({ Color3, Color4, Matrix, Quaternion, Vector2, Vector3, Vector4 });
