// The everyday operators of three's own classes, with each result built directly. A subclass may override `clone`
// or the method, so it takes the general way. Each function is written out, since one that served several classes
// would share its type feedback among them.
import { Color, Matrix3, Matrix4, Quaternion, Vector2, Vector3, Vector4 } from "three";
import { shortcut } from "./shortcut";

function speedUpVector2(): void {
  shortcut(
    Vector2,
    "+",
    (general) =>
      function (v) {
        if (this.constructor === Vector2 && v?.constructor === Vector2)
          return new Vector2(this.x + v.x, this.y + v.y);
        return general.call(this, v);
      },
  );
  shortcut(
    Vector2,
    "-",
    (general) =>
      function (v) {
        if (this.constructor === Vector2 && v?.constructor === Vector2)
          return new Vector2(this.x - v.x, this.y - v.y);
        return general.call(this, v);
      },
  );
  shortcut<Vector2, unknown>(
    Vector2,
    "*",
    (general) =>
      function (k) {
        if (this.constructor === Vector2 && typeof k === "number") return new Vector2(this.x * k, this.y * k);
        return general.call(this, k);
      },
  );
  shortcut<Vector2, unknown>(
    Vector2,
    "reverse *",
    (general) =>
      function (k) {
        if (this.constructor === Vector2 && typeof k === "number") return new Vector2(this.x * k, this.y * k);
        return general.call(this, k);
      },
  );
  shortcut<Vector2, unknown>(
    Vector2,
    "/",
    (general) =>
      function (k) {
        if (this.constructor === Vector2 && typeof k === "number") {
          const inverse = 1 / k;
          return new Vector2(this.x * inverse, this.y * inverse);
        }
        return general.call(this, k);
      },
  );
  shortcut<Vector2, void>(
    Vector2,
    "minus",
    (general) =>
      function () {
        if (this.constructor === Vector2) return new Vector2(-this.x, -this.y);
        return general.call(this);
      },
  );
}

function speedUpVector3(): void {
  shortcut(
    Vector3,
    "+",
    (general) =>
      function (v) {
        if (this.constructor === Vector3 && v?.constructor === Vector3)
          return new Vector3(this.x + v.x, this.y + v.y, this.z + v.z);
        return general.call(this, v);
      },
  );
  shortcut(
    Vector3,
    "-",
    (general) =>
      function (v) {
        if (this.constructor === Vector3 && v?.constructor === Vector3)
          return new Vector3(this.x - v.x, this.y - v.y, this.z - v.z);
        return general.call(this, v);
      },
  );
  shortcut<Vector3, unknown>(
    Vector3,
    "*",
    (general) =>
      function (k) {
        if (this.constructor === Vector3 && typeof k === "number")
          return new Vector3(this.x * k, this.y * k, this.z * k);
        return general.call(this, k);
      },
  );
  shortcut<Vector3, unknown>(
    Vector3,
    "reverse *",
    (general) =>
      function (k) {
        if (this.constructor === Vector3 && typeof k === "number")
          return new Vector3(this.x * k, this.y * k, this.z * k);
        return general.call(this, k);
      },
  );
  shortcut<Vector3, unknown>(
    Vector3,
    "/",
    (general) =>
      function (k) {
        if (this.constructor === Vector3 && typeof k === "number") {
          const inverse = 1 / k;
          return new Vector3(this.x * inverse, this.y * inverse, this.z * inverse);
        }
        return general.call(this, k);
      },
  );
  shortcut<Vector3, void>(
    Vector3,
    "minus",
    (general) =>
      function () {
        if (this.constructor === Vector3) return new Vector3(-this.x, -this.y, -this.z);
        return general.call(this);
      },
  );
}

function speedUpVector4(): void {
  shortcut(
    Vector4,
    "+",
    (general) =>
      function (v) {
        if (this.constructor === Vector4 && v?.constructor === Vector4)
          return new Vector4(this.x + v.x, this.y + v.y, this.z + v.z, this.w + v.w);
        return general.call(this, v);
      },
  );
  shortcut(
    Vector4,
    "-",
    (general) =>
      function (v) {
        if (this.constructor === Vector4 && v?.constructor === Vector4)
          return new Vector4(this.x - v.x, this.y - v.y, this.z - v.z, this.w - v.w);
        return general.call(this, v);
      },
  );
  shortcut<Vector4, unknown>(
    Vector4,
    "*",
    (general) =>
      function (k) {
        if (this.constructor === Vector4 && typeof k === "number")
          return new Vector4(this.x * k, this.y * k, this.z * k, this.w * k);
        return general.call(this, k);
      },
  );
  shortcut<Vector4, unknown>(
    Vector4,
    "reverse *",
    (general) =>
      function (k) {
        if (this.constructor === Vector4 && typeof k === "number")
          return new Vector4(this.x * k, this.y * k, this.z * k, this.w * k);
        return general.call(this, k);
      },
  );
  shortcut<Vector4, unknown>(
    Vector4,
    "/",
    (general) =>
      function (k) {
        if (this.constructor === Vector4 && typeof k === "number") {
          const inverse = 1 / k;
          return new Vector4(this.x * inverse, this.y * inverse, this.z * inverse, this.w * inverse);
        }
        return general.call(this, k);
      },
  );
  shortcut<Vector4, void>(
    Vector4,
    "minus",
    (general) =>
      function () {
        if (this.constructor === Vector4) return new Vector4(-this.x, -this.y, -this.z, -this.w);
        return general.call(this);
      },
  );
}

// A colour has rules of its own, such as stopping at zero, which are left to its methods.
function speedUpColor(): void {
  shortcut(
    Color,
    "+",
    (general) =>
      function (color) {
        if (color?.constructor === Color) return this.clone().add(color);
        return general.call(this, color);
      },
  );
  shortcut(
    Color,
    "-",
    (general) =>
      function (color) {
        if (color?.constructor === Color) return this.clone().sub(color);
        return general.call(this, color);
      },
  );
  shortcut<Color, unknown>(
    Color,
    "*",
    (general) =>
      function (k) {
        if (typeof k === "number") return this.clone().multiplyScalar(k);
        return general.call(this, k);
      },
  );
  shortcut<Color, unknown>(
    Color,
    "reverse *",
    (general) =>
      function (k) {
        if (typeof k === "number") return this.clone().multiplyScalar(k);
        return general.call(this, k);
      },
  );
}

function speedUpTransforms(): void {
  shortcut<Matrix3, unknown>(
    Matrix3,
    "*",
    (general) =>
      function (other) {
        const type = other?.constructor;
        if (type === Vector2 || type === Vector3)
          return (other as Vector2 | Vector3).clone().applyMatrix3(this);
        if (type === Matrix3 && this.constructor === Matrix3)
          return new Matrix3().multiplyMatrices(this, other as Matrix3);
        return general.call(this, other);
      },
  );
  shortcut<Matrix4, unknown>(
    Matrix4,
    "*",
    (general) =>
      function (other) {
        const type = other?.constructor;
        if (type === Vector3 || type === Vector4)
          return (other as Vector3 | Vector4).clone().applyMatrix4(this);
        if (type === Matrix4 && this.constructor === Matrix4)
          return new Matrix4().multiplyMatrices(this, other as Matrix4);
        return general.call(this, other);
      },
  );
  shortcut<Quaternion, unknown>(
    Quaternion,
    "*",
    (general) =>
      function (other) {
        const type = other?.constructor;
        if (type === Vector3) return (other as Vector3).clone().applyQuaternion(this);
        if (type === Quaternion && this.constructor === Quaternion)
          return new Quaternion().multiplyQuaternions(this, other as Quaternion);
        return general.call(this, other);
      },
  );
}

/** Call it once the general rules are defined. */
export function addShortcuts(): void {
  speedUpVector2();
  speedUpVector3();
  speedUpVector4();
  speedUpColor();
  speedUpTransforms();
}
