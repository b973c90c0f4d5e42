/* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/ban-ts-comment -- declaration merging */
// A bare import stays in the declarations, where a program that imports only three/webgpu needs it.
import "three";
import { Color, Matrix3, Matrix4, Quaternion, REVISION, Vector2, Vector3, Vector4 } from "three";
import { stampBySource } from "../runtime/internal";
import { defineOperator, type Negate } from "../runtime/main";
import { addGeneralRules } from "./three-general";
import { addShortcuts } from "./three-shortcuts";
import type { Componentwise, Linear } from "./three-types";

// Each class is extended in its own file. "three" is two modules, one for `import` and one for `require`, and
// TypeScript would make two unrelated classes of one that is extended through both.
/** @ts-ignore It is an ES module. */
declare module "three/src/math/Vector2.js" {
  interface Vector2 extends Componentwise<Vector2>, Negate<Vector2> {}
}
/** @ts-ignore It is an ES module. */
declare module "three/src/math/Vector3.js" {
  interface Vector3 extends Componentwise<Vector3>, Negate<Vector3> {}
}
/** @ts-ignore It is an ES module. */
declare module "three/src/math/Vector4.js" {
  interface Vector4 extends Componentwise<Vector4>, Negate<Vector4> {}
}
/** @ts-ignore It is an ES module. */
declare module "three/src/math/Color.js" {
  interface Color extends Componentwise<Color> {}
}
/** @ts-ignore It is an ES module. */
declare module "three/src/math/Matrix3.js" {
  interface Matrix3 extends Linear<Matrix3> {
    [Symbol.multiply](other: Vector2): Vector2;
    [Symbol.multiply](other: Vector3): Vector3;
    [Symbol.multiply](other: Matrix3 | number): Matrix3;
  }
}
/** @ts-ignore It is an ES module. */
declare module "three/src/math/Matrix4.js" {
  interface Matrix4 extends Linear<Matrix4> {
    [Symbol.multiply](other: Vector3): Vector3;
    [Symbol.multiply](other: Vector4): Vector4;
    [Symbol.multiply](other: Matrix4 | number): Matrix4;
  }
}
/** @ts-ignore It is an ES module. */
declare module "three/src/math/Quaternion.js" {
  interface Quaternion extends Linear<Quaternion> {
    [Symbol.multiply](other: Vector3): Vector3;
    [Symbol.multiply](other: Quaternion | number): Quaternion;
  }
}

if (parseInt(REVISION, 10) < 160) {
  throw new Error(`symops/three needs three 0.160 or later. This one is 0.${REVISION}.`);
}

// The compiler reads these classes from the installed copy of three: see `fusion/link/libraries.ts`.
for (const type of [Vector2, Vector3, Vector4]) stampBySource("three", type);

// Three's methods mutate, so each runs on a clone. A rule is fused only if it is spelt out at the top of a file, and a
// function that served several classes would be slow for all of them.
defineOperator("+", Vector2, Vector2, (a, b) => a.clone().add(b));
defineOperator("-", Vector2, Vector2, (a, b) => a.clone().sub(b));
defineOperator("*", Vector2, Vector2, (a, b) => a.clone().multiply(b));
defineOperator("/", Vector2, Vector2, (a, b) => a.clone().divide(b));
defineOperator("==", Vector2, Vector2, (a, b) => a.equals(b));
defineOperator("+", Vector2, Number, (v, k) => v.clone().addScalar(k));
defineOperator("-", Vector2, Number, (v, k) => v.clone().sub(v.clone().setScalar(k)));
defineOperator("*", Vector2, Number, (v, k) => v.clone().multiplyScalar(k));
defineOperator("/", Vector2, Number, (v, k) => v.clone().divideScalar(k));
defineOperator("+", Number, Vector2, (k, v) => v.clone().addScalar(k));
defineOperator("-", Number, Vector2, (k, v) => v.clone().setScalar(k).sub(v));
defineOperator("*", Number, Vector2, (k, v) => v.clone().multiplyScalar(k));
defineOperator("/", Number, Vector2, (k, v) => v.clone().set(k / v.x, k / v.y));
defineOperator("-", Vector2, (v) => v.clone().negate());

defineOperator("+", Vector3, Vector3, (a, b) => a.clone().add(b));
defineOperator("-", Vector3, Vector3, (a, b) => a.clone().sub(b));
defineOperator("*", Vector3, Vector3, (a, b) => a.clone().multiply(b));
defineOperator("/", Vector3, Vector3, (a, b) => a.clone().divide(b));
defineOperator("==", Vector3, Vector3, (a, b) => a.equals(b));
defineOperator("+", Vector3, Number, (v, k) => v.clone().addScalar(k));
defineOperator("-", Vector3, Number, (v, k) => v.clone().sub(v.clone().setScalar(k)));
defineOperator("*", Vector3, Number, (v, k) => v.clone().multiplyScalar(k));
defineOperator("/", Vector3, Number, (v, k) => v.clone().divideScalar(k));
defineOperator("+", Number, Vector3, (k, v) => v.clone().addScalar(k));
defineOperator("-", Number, Vector3, (k, v) => v.clone().setScalar(k).sub(v));
defineOperator("*", Number, Vector3, (k, v) => v.clone().multiplyScalar(k));
defineOperator("/", Number, Vector3, (k, v) => v.clone().set(k / v.x, k / v.y, k / v.z));
defineOperator("-", Vector3, (v) => v.clone().negate());

defineOperator("+", Vector4, Vector4, (a, b) => a.clone().add(b));
defineOperator("-", Vector4, Vector4, (a, b) => a.clone().sub(b));
defineOperator("*", Vector4, Vector4, (a, b) => a.clone().multiply(b));
// Older releases have no Vector4.divide.
defineOperator("/", Vector4, Vector4, (a, b) => a.clone().set(a.x / b.x, a.y / b.y, a.z / b.z, a.w / b.w));
defineOperator("==", Vector4, Vector4, (a, b) => a.equals(b));
defineOperator("+", Vector4, Number, (v, k) => v.clone().addScalar(k));
defineOperator("-", Vector4, Number, (v, k) => v.clone().sub(v.clone().setScalar(k)));
defineOperator("*", Vector4, Number, (v, k) => v.clone().multiplyScalar(k));
defineOperator("/", Vector4, Number, (v, k) => v.clone().divideScalar(k));
defineOperator("+", Number, Vector4, (k, v) => v.clone().addScalar(k));
defineOperator("-", Number, Vector4, (k, v) => v.clone().setScalar(k).sub(v));
defineOperator("*", Number, Vector4, (k, v) => v.clone().multiplyScalar(k));
defineOperator("/", Number, Vector4, (k, v) => v.clone().set(k / v.x, k / v.y, k / v.z, k / v.w));
defineOperator("-", Vector4, (v) => v.clone().negate());

defineOperator("+", Color, Color, (a, b) => a.clone().add(b));
// Color.sub stops at zero.
defineOperator("-", Color, Color, (a, b) => a.clone().fromArray([a.r - b.r, a.g - b.g, a.b - b.b]));
defineOperator("*", Color, Color, (a, b) => a.clone().multiply(b));
defineOperator("*", Color, Number, (c, k) => c.clone().multiplyScalar(k));
defineOperator("*", Number, Color, (k, c) => c.clone().multiplyScalar(k));

defineOperator("*", Matrix3, Vector2, (m, v) => v.clone().applyMatrix3(m));
defineOperator("*", Matrix3, Vector3, (m, v) => v.clone().applyMatrix3(m));
defineOperator("*", Matrix3, Matrix3, (a, b) =>
  a.constructor === Matrix3 ? new Matrix3().multiplyMatrices(a, b) : a.clone().multiply(b),
);
defineOperator("*", Matrix4, Vector3, (m, v) => v.clone().applyMatrix4(m));
defineOperator("*", Matrix4, Vector4, (m, v) => v.clone().applyMatrix4(m));
defineOperator("*", Matrix4, Matrix4, (a, b) =>
  a.constructor === Matrix4 ? new Matrix4().multiplyMatrices(a, b) : a.clone().multiply(b),
);
defineOperator("*", Quaternion, Vector3, (q, v) => v.clone().applyQuaternion(q));
defineOperator("*", Quaternion, Quaternion, (a, b) => a.clone().multiply(b));

addGeneralRules();
addShortcuts();
