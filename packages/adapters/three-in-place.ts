/* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/ban-ts-comment -- declaration merging */
// All of `symops/three`, and `+= -= *= /=` change their left operand.
import "./three";
import { Color, Matrix3, Matrix4, Quaternion, Vector2, Vector3, Vector4 } from "three";
import { defineOperator, NotImplemented } from "../runtime/main";
import { anyCopyOf, otherCopiesOf } from "./three-general";

interface ComponentwiseInPlace<T> {
  [Symbol.addAssign](other: T | number): T;
  [Symbol.subtractAssign](other: T | number): T;
  [Symbol.multiplyAssign](other: T | number): T;
  [Symbol.divideAssign](other: T | number): T;
}

interface LinearInPlace<T> {
  [Symbol.addAssign](other: T): T;
  [Symbol.subtractAssign](other: T): T;
  [Symbol.multiplyAssign](other: T | number): T;
  [Symbol.divideAssign](scalar: number): T;
}

/** @ts-ignore It is an ES module. */
declare module "three/src/math/Vector2.js" {
  interface Vector2 extends ComponentwiseInPlace<Vector2> {}
}
/** @ts-ignore It is an ES module. */
declare module "three/src/math/Vector3.js" {
  interface Vector3 extends ComponentwiseInPlace<Vector3> {}
}
/** @ts-ignore It is an ES module. */
declare module "three/src/math/Vector4.js" {
  interface Vector4 extends ComponentwiseInPlace<Vector4> {}
}
/** @ts-ignore It is an ES module. */
declare module "three/src/math/Color.js" {
  interface Color extends ComponentwiseInPlace<Color> {}
}
/** @ts-ignore It is an ES module. */
declare module "three/src/math/Matrix3.js" {
  interface Matrix3 extends LinearInPlace<Matrix3> {}
}
/** @ts-ignore It is an ES module. */
declare module "three/src/math/Matrix4.js" {
  interface Matrix4 extends LinearInPlace<Matrix4> {}
}
/** @ts-ignore It is an ES module. */
declare module "three/src/math/Quaternion.js" {
  interface Quaternion extends LinearInPlace<Quaternion> {}
}

// These are spelt out for fusion, as those of `symops/three` are.
defineOperator("+=", Vector2, Vector2, (a, b) => a.add(b));
defineOperator("-=", Vector2, Vector2, (a, b) => a.sub(b));
defineOperator("*=", Vector2, Vector2, (a, b) => a.multiply(b));
defineOperator("/=", Vector2, Vector2, (a, b) => a.divide(b));
defineOperator("+=", Vector2, Number, (v, k) => v.addScalar(k));
defineOperator("-=", Vector2, Number, (v, k) => v.subScalar(k));
defineOperator("*=", Vector2, Number, (v, k) => v.multiplyScalar(k));
defineOperator("/=", Vector2, Number, (v, k) => v.divideScalar(k));

defineOperator("+=", Vector3, Vector3, (a, b) => a.add(b));
defineOperator("-=", Vector3, Vector3, (a, b) => a.sub(b));
defineOperator("*=", Vector3, Vector3, (a, b) => a.multiply(b));
defineOperator("/=", Vector3, Vector3, (a, b) => a.divide(b));
defineOperator("+=", Vector3, Number, (v, k) => v.addScalar(k));
defineOperator("-=", Vector3, Number, (v, k) => v.subScalar(k));
defineOperator("*=", Vector3, Number, (v, k) => v.multiplyScalar(k));
defineOperator("/=", Vector3, Number, (v, k) => v.divideScalar(k));

defineOperator("+=", Vector4, Vector4, (a, b) => a.add(b));
defineOperator("-=", Vector4, Vector4, (a, b) => a.sub(b));
defineOperator("*=", Vector4, Vector4, (a, b) => a.multiply(b));
defineOperator("/=", Vector4, Vector4, (a, b) => a.set(a.x / b.x, a.y / b.y, a.z / b.z, a.w / b.w));
defineOperator("+=", Vector4, Number, (v, k) => v.addScalar(k));
defineOperator("-=", Vector4, Number, (v, k) => v.subScalar(k));
defineOperator("*=", Vector4, Number, (v, k) => v.multiplyScalar(k));
defineOperator("/=", Vector4, Number, (v, k) => v.divideScalar(k));

defineOperator("+=", Color, Color, (a, b) => a.add(b));
defineOperator("*=", Color, Color, (a, b) => a.multiply(b));
defineOperator("*=", Color, Number, (c, k) => c.multiplyScalar(k));
defineOperator("*=", Matrix3, Matrix3, (a, b) => a.multiply(b));
defineOperator("*=", Matrix4, Matrix4, (a, b) => a.multiply(b));
defineOperator("*=", Quaternion, Quaternion, (a, b) => a.multiply(b));

type InPlaceTarget = Record<symbol, (other: unknown) => unknown> & { copy(source: unknown): unknown };

/** For the rare pairings: `a += b` is `a.copy(a + b)`, and `copy` fires the change callback. */
function copyResult(
  type: { prototype: object; name: string },
  tokens: readonly ("+" | "-" | "*" | "/")[],
  operands: readonly unknown[],
): void {
  for (const token of tokens) {
    for (const operand of operands as ObjectConstructor[]) {
      defineOperator(`${token}=`, type, operand, (left, right) => {
        const result = (type.prototype as InPlaceTarget)[Symbol.for(token)].call(left, right);
        return result === NotImplemented ? result : (left as InPlaceTarget).copy(result);
      });
    }
  }
}

for (const type of [Vector2, Vector3, Vector4, Color])
  copyResult(type, ["+", "-", "*", "/"], otherCopiesOf(type));
copyResult(Color, ["+", "-", "/"], [Number]);
copyResult(Color, ["-", "/"], [Color]);
for (const type of [Matrix3, Matrix4, Quaternion]) {
  copyResult(type, ["+", "-"], anyCopyOf(type));
  copyResult(type, ["*"], [Number, ...otherCopiesOf(type)]);
  copyResult(type, ["/"], [Number]);
}
