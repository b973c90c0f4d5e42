/* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/ban-ts-comment -- declaration merging */
// A bare import stays in the declarations, where a program that imports only three/webgpu needs it.
import "three";
import { Color, Matrix3, Matrix4, Quaternion, REVISION, Vector2, Vector3, Vector4 } from "three";
import { defineOperator, type Negate } from "../../runtime/src/index";
import { adapt } from "./adapt-class";
import { withLookAlikes } from "./look-alikes";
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

interface Components {
  clone(): Components;
  toArray(): number[];
  fromArray(components: number[]): unknown;
}

// These stand in where three has no method of its own.
function map(value: Components, change: (component: number, index: number) => number): unknown {
  return value.clone().fromArray(value.toArray().map(change));
}
const zip =
  (combine: (a: number, b: number) => number) =>
  (left: Components, right: Components): unknown => {
    const others = right.toArray();
    return map(left, (component, index) => combine(component, others[index]));
  };
const negate = (value: Components): unknown => map(value, (x) => -x);
const multiplyScalar = (value: Components, k: number): unknown => map(value, (x) => x * k);
const divideScalar = (value: Components, k: number): unknown => multiplyScalar(value, 1 / k);

// Three's methods mutate, so each runs on a clone.
const copy = "clone";

// Each class has a flag, such as `isVector3`. A plain copy of a value may have that too, but no methods.
const operandsOf = new Map<unknown, unknown[]>(
  Object.entries({ Color, Matrix3, Matrix4, Quaternion, Vector2, Vector3, Vector4 }).map(([name, type]) => [
    type,
    withLookAlikes(type, (value) => value[`is${name}`] === true && typeof value.clone === "function"),
  ]),
);
/** These classes, in every copy of three. */
const anyCopyOf = <Classes extends unknown[]>(...types: Classes): Classes[number][] =>
  types.flatMap((type) => operandsOf.get(type)!);

for (const type of [Vector2, Vector3, Vector4, Color]) {
  adapt(
    type,
    { "+": "add", "-": "sub", "*": "multiply", "==": "equals" },
    { operands: anyCopyOf(type), copy },
  );
  adapt(type, { "+": "addScalar", "*": "multiplyScalar" }, { operands: [Number], copy, commutative: true });
  adapt(
    type,
    { "-": "sub" },
    { operands: [Number], copy, convert: (k, other) => other.clone().setScalar(k) },
  );
  defineOperator("/", Number, type, (k, value) => map(value, (x) => k / x));
}

for (const type of [Vector2, Vector3, Vector4]) {
  adapt(type, { "unary -": "negate" }, { copy });
  adapt(type, { "/": "divideScalar" }, { operands: [Number], copy });
}
for (const type of [Vector2, Vector3]) adapt(type, { "/": "divide" }, { operands: anyCopyOf(type), copy });
// Older releases have no Vector4.divide.
for (const type of [Vector4, Color])
  adapt(type, { "/": zip((a, b) => a / b) }, { operands: anyCopyOf(type) });
adapt(Color, { "/": divideScalar }, { operands: [Number] });

for (const type of [Matrix3, Matrix4, Quaternion]) {
  adapt(type, { "*": "multiply", "==": "equals" }, { operands: anyCopyOf(type), copy });
  adapt(
    type,
    { "+": zip((a, b) => a + b), "-": zip((a, b) => a - b), "unary -": negate },
    { operands: anyCopyOf(type) },
  );
  adapt(type, { "*": multiplyScalar }, { operands: [Number], commutative: true });
  adapt(type, { "/": divideScalar }, { operands: [Number] });
}

adapt(Matrix3, { "*": (m, v) => v.clone().applyMatrix3(m) }, { operands: anyCopyOf(Vector2, Vector3) });
adapt(Matrix4, { "*": (m, v) => v.clone().applyMatrix4(m) }, { operands: anyCopyOf(Vector3, Vector4) });
adapt(Quaternion, { "*": (q, v) => v.clone().applyQuaternion(q) }, { operands: anyCopyOf(Vector3) });

addShortcuts();
