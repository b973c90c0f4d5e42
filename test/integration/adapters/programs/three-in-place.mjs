/* eslint-disable no-useless-assignment -- these change the operand */
import assert from "node:assert/strict";
import "symops/three/in-place";
import { Color, Matrix3, Matrix4, Object3D, Quaternion, Vector2, Vector3, Vector4 } from "three";

const sample = (Type, from) => new Type().fromArray(new Type().toArray().map((_, index) => from + index / 7));
const PAIRS = {
  "+": [(a, b) => (a += b), (a, b) => a + b],
  "-": [(a, b) => (a -= b), (a, b) => a - b],
  "*": [(a, b) => (a *= b), (a, b) => a * b],
  "/": [(a, b) => (a /= b), (a, b) => a / b],
};

// Each gives what the plain operator does, in its left operand.
for (const Type of [Vector2, Vector3, Vector4, Color, Matrix3, Matrix4, Quaternion]) {
  const isLinear = [Matrix3, Matrix4, Quaternion].includes(Type);
  for (const [token, [inPlace, plain]] of Object.entries(PAIRS)) {
    for (const kind of ["number", "other", "itself"]) {
      const left = sample(Type, 0.3);
      const right = { number: 0.7, other: Object.freeze(sample(Type, 0.5)), itself: left }[kind];
      if (isLinear && (kind === "number" ? "+-" : "/").includes(token)) {
        assert.throws(() => inPlace(left, right), { name: "OperatorError" });
        continue;
      }
      const expected = plain(left, right).toArray();
      assert.equal(inPlace(left, right), left, `${Type.name} ${token}= ${kind}`);
      assert.deepEqual(left.toArray(), expected, `${Type.name} ${token}= ${kind}`);
    }
  }
}

const mesh = new Object3D();
const { position } = mesh;
mesh.position += new Vector3(1, 2, 3) * 0.5;
mesh.scale *= 2;
assert.equal(mesh.position, position);
assert.deepEqual([...position, ...mesh.scale], [0.5, 1, 1.5, 2, 2, 2]);

// An object's rotation follows its quaternion through a change callback.
const turn = new Quaternion().setFromAxisAngle(new Vector3(0, 0, 1), 0.5);
mesh.quaternion *= turn;
assert.ok(Math.abs(mesh.rotation.z - 0.5) < 1e-12);
mesh.quaternion += turn;
mesh.quaternion -= turn * 2 - new Quaternion();
assert.ok(Math.abs(mesh.rotation.z) < 1e-12);

// What gives another class cannot be done in place.
let result = new Matrix4();
result *= new Vector3(1, 2, 3);
assert.deepEqual(result, new Vector3(1, 2, 3));

// A vector of another copy of three changes too.
const foreign = {
  isVector3: true,
  x: 1,
  y: 1,
  z: 1,
  clone: Vector3.prototype.clone,
  add: Vector3.prototype.add,
};
const holder = Object.freeze({ foreign });
holder.foreign += new Vector3(1, 2, 3);
assert.deepEqual([foreign.x, foreign.y, foreign.z], [2, 3, 4]);
