import assert from "node:assert/strict";
import fc from "fast-check";
import { defineOperator } from "symops";
import "symops/three";
import {
  Color,
  Euler,
  Matrix3,
  Matrix4,
  Object3D,
  Quaternion,
  REVISION,
  Vector2,
  Vector3,
  Vector4,
} from "three";
import { assertUndefined, forAll } from "./check.mjs";

const scalar = fc.integer({ min: -5000, max: 5000 }).map((n) => n / 100);

/** Frozen, so that an operator that changed an operand would throw. */
function any(Type) {
  const length = new Type().toArray().length;
  return fc.array(scalar, { minLength: length, maxLength: length }).map((components) => {
    const value = new Type().fromArray(components);
    Object.freeze(value.elements);
    return Object.freeze(value);
  });
}
const same = assert.deepEqual;
const each = (value, change) => new value.constructor().fromArray(value.toArray().map(change));
// Older releases have no Vector4.divide.
const divide = (a, b) => a.clone().divide?.(b) ?? each(a, (x, i) => x / b.toArray()[i]);

for (const Type of [Vector2, Vector3, Vector4, Color]) {
  forAll(any(Type), any(Type), scalar, (a, b, k) => {
    same(a + b, a.clone().add(b));
    same(
      a - b,
      each(a, (x, index) => x - b.toArray()[index]),
    );
    same(a * b, a.clone().multiply(b));
    same([a + k, k + a], [a.clone().addScalar(k), a.clone().addScalar(k)]);
    same([a - k, k - a], [each(a, (x) => x - k), each(a, (x) => k - x)]);
    if (Type === Color) {
      same(a / b, new Color(a.r / b.r, a.g / b.g, a.b / b.b));
      same(k / a, new Color(k / a.r, k / a.g, k / a.b));
    } else {
      same([a / b, k / a], [divide(a, b), divide(new Type().setScalar(k), a)]);
      same([a / k, -a], [a.clone().divideScalar(k), a.clone().negate()]);
    }
  });
}

for (const Type of [Matrix3, Matrix4, Quaternion]) {
  forAll(any(Type), any(Type), (a, b) => {
    same(a * b, a.clone().multiply(b));
    same(
      a + b,
      each(a, (x, i) => x + b.toArray()[i]),
    );
    same(
      a - b,
      each(a, (x, i) => x - b.toArray()[i]),
    );
  });
}

for (const Type of [Vector2, Vector3, Vector4, Color, Matrix3, Matrix4, Quaternion]) {
  const times = (a, k) => (Type === Quaternion ? each(a, (x) => x * k) : a.clone().multiplyScalar(k));
  forAll(any(Type), any(Type), scalar, (a, b, k) => {
    same([a * k, k * a, a / k], [times(a, k), times(a, k), times(a, 1 / k)]);
    if (Type !== Color) same(-a, times(a, -1));
    same([a == b, a != b, a == a.clone()], [a.equals(b), !a.equals(b), true]);
    let total = a;
    total += b;
    same(total, a + b);
  });
}

for (const [Left, Right, method] of [
  [Matrix3, Vector2, "applyMatrix3"],
  [Matrix3, Vector3, "applyMatrix3"],
  [Matrix4, Vector3, "applyMatrix4"],
  [Matrix4, Vector4, "applyMatrix4"],
  [Quaternion, Vector3, "applyQuaternion"],
]) {
  forAll(any(Left), any(Right), (transform, v) => same(transform * v, v.clone()[method](transform)));
}

// The right-hand transform applies first.
const [move, double] = [new Matrix4().makeTranslation(1, 0, 0), new Matrix4().makeScale(2, 2, 2)];
same(move * double * new Vector3(1, 1, 1), new Vector3(3, 2, 2));

// An object's quaternion tells its owner of each change, and a product must not.
const object = new Object3D();
const turned = object.quaternion * new Quaternion().setFromEuler(new Euler(1, 0, 0));
turned.normalize();
assert.equal(object.rotation.equals(new Euler()), true);

class Velocity extends Vector3 {}
assert.ok(2 * new Velocity() + new Vector3() instanceof Velocity);

// A subclass's own `clone` and methods are used.
class Tagged extends Vector3 {
  clone() {
    return Object.assign(new Tagged().copy(this), { tag: this.tag });
  }
  add(other) {
    return super.add(other).round();
  }
}
const tagged = Object.assign(new Tagged(0.25, 0, 0), { tag: "a" });
same([(tagged * 2).tag, (-tagged).tag, (tagged + new Vector3(1, 0, 0)).x], ["a", "a", 1]);

// A later rule ranks among the adapter's own.
const undo = defineOperator("+", Vector2, Object, () => "any object");
same([new Vector2() + {}, new Vector2(1, 2) + new Vector2(1, 2)], ["any object", new Vector2(2, 4)]);
undo();

if (REVISION >= 171) same(2 * new (await import("three/webgpu")).Vector3(1, 2, 3), new Vector3(2, 4, 6));

const [v2, v3, m3, m4, q] = [new Vector2(), new Vector3(), new Matrix3(), new Matrix4(), new Quaternion()];
assertUndefined(
  () => v2 + v3,
  () => v3 + v2,
  () => v3 * m4,
  () => m3 * m4,
  () => m4 * v2,
  () => v3 * q,
);
assertUndefined(
  () => m4 + 1,
  () => 1 / m4,
  () => m4 / m4,
  () => v3 < v3,
  () => v3 + new Color(),
  () => v3 * "2",
  () => -new Color(),
);
assert.equal(v2 == v3, false);
