import assert from "node:assert/strict";
import { Color3, Color4 } from "@babylonjs/core/Maths/math.color.js";
import { Matrix, Quaternion, Vector2, Vector3, Vector4 } from "@babylonjs/core/Maths/math.vector.js";
import fc from "fast-check";
import "symops/babylon";
import { assertUndefined, forAll } from "./check.mjs";

// A query makes Node load the classes once more.
const load = (name) => import(`${import.meta.resolve(`@babylonjs/core/Maths/math.${name}`)}?copy`);
const loadCopy = (name) => load(`${name}.pure.js`).catch(() => load(`${name}.js`));
const copies = { ...(await loadCopy("vector")), ...(await loadCopy("color")) };
assert.notEqual(copies.Vector3, Vector3);

const number = fc.oneof(fc.integer({ min: -2, max: 2 }), fc.double({ min: -1e3, max: 1e3, noNaN: true }));
const make = (Type, parts) => (Type.name === "Matrix" ? Type.FromArray(parts) : new Type(...parts));
const instance = (Type) =>
  fc
    .tuple(fc.constantFrom(Type, Type, copies[Type.name]), fc.array(number, { minLength: 16, maxLength: 16 }))
    .map(([Class, parts]) => make(Class, parts));
const partsOf = (value) => [value.getClassName(), ...value.asArray()];

/** The operator gives what the method does, and leaves its operands as they were. */
function check(operands, operator, method) {
  forAll(...operands, (...given) => {
    const snapshot = () => given.map((each) => (typeof each === "number" ? each : partsOf(each)));
    const before = snapshot();
    const result = operator(...given);
    assert.deepEqual(snapshot(), before);
    assert.ok(!given.includes(result));
    assert.deepEqual(partsOf(result), partsOf(method(...given)));
  });
}

for (const Type of [Vector2, Vector3, Vector4, Color3, Color4, Quaternion, Matrix]) {
  const value = instance(Type);
  // prettier-ignore
  const cases = [
    [[value, value], (a, b) => a + b, (a, b) => a.add(b)],
    [[value, value], (a, b) => a - b, (a, b) => a.subtract(b)],
    [[value, value], (a, b) => a * b, (a, b) => a.multiply(b)],
    [[value, number], (a, k) => a * k, (a, k) => a.scale(k)],
    [[number, value], (k, a) => k * a, (k, a) => a.scale(k)],
    [[value, number], (a, k) => a / k, (a, k) => a.scale(1 / k)],
    Type.name.startsWith("Vector") && [[value, value], (a, b) => a / b, (a, b) => a.divide(b)],
    !Type.name.startsWith("Color") && [[value], (a) => -a, (a) => a.negate()],
  ];
  for (const each of cases.filter(Boolean)) check(...each);
  forAll(value, value, (a, b) => {
    assert.deepEqual([a == b, a != b, a == a.clone()], [a.equals(b), !a.equals(b), true]);
  });

  // What works without the adapter.
  const one = make(Type, Array(16).fill(1));
  assert.deepEqual([one == null, one != undefined, one == {}, one == 1], [false, true, false, false]);
  assert.deepEqual(["" + one, one + ""], [String(one), String(one)]);
  assertUndefined(
    () => one + 1,
    () => 1 / one,
    () => one < one,
    () => one + { x: 1, y: 1, z: 1, w: 1 },
  );
}

// prettier-ignore
for (const [Left, Right, method] of [
  [Quaternion, Vector3, (q, v) => v.applyRotationQuaternion(q)],
  [Vector2, Matrix, (v, m) => Vector2.Transform(v, m)],
  [Vector3, Matrix, (v, m) => Vector3.TransformCoordinates(v, m)],
]) check([instance(Left), instance(Right)], (a, b) => a * b, method);

let sum = Vector3.UpReadOnly;
sum += sum;
assert.deepEqual([sum.y, Vector3.UpReadOnly.y], [2, 1]);

// Products associate, which fixes the side that a vector stands on.
const point = new Vector3(1, 2, 3);
const [move, grow] = [Matrix.Translation(1, 0, 0), Matrix.Scaling(2, 2, 2)];
assert.deepEqual((point * move * grow).asArray(), [4, 4, 6]);
assert.deepEqual((point * (move * grow)).asArray(), [4, 4, 6]);
const [yaw, pitch] = [Vector3.Up(), Vector3.Right()].map((axis) => Quaternion.RotationAxis(axis, 1));
assert.ok((yaw * pitch * point).equalsWithEpsilon(yaw * (pitch * point)));

// A matrix that has been known as the identity.
const none = Matrix.Identity() - Matrix.Identity();
assert.equal(none.isIdentity(), false);
assert.deepEqual([...(none * move).asArray()], Array(16).fill(0));

assert.equal(new Vector3() == new Vector4(), false);
assertUndefined(
  () => move * point,
  () => point * yaw,
  () => point + new Vector4(),
  () => new Color3() + new Color4(),
  () => -new Color3(),
  () => yaw / pitch,
);
