// The everyday operators of three's own classes, with each result built directly. A subclass may override `clone`
// or the method, so it takes the general way. Each function is written out, since one that served several classes
// would share its type feedback among them.
import { Color, Matrix3, Matrix4, Quaternion, Vector2, Vector3, Vector4 } from "three";
import { shortcuts } from "./shortcut";

/** Call it once the general rules are defined. */
export function addShortcuts(): void {
  shortcuts(Vector2, (general) => ({
    "+"(v) {
      if (this.constructor === Vector2 && v?.constructor === Vector2)
        return new Vector2(this.x + v.x, this.y + v.y);
      return general["+"].call(this, v);
    },
    "-"(v) {
      if (this.constructor === Vector2 && v?.constructor === Vector2)
        return new Vector2(this.x - v.x, this.y - v.y);
      return general["-"].call(this, v);
    },
    "*"(k) {
      if (this.constructor === Vector2 && typeof k === "number") return new Vector2(this.x * k, this.y * k);
      return general["*"].call(this, k);
    },
    "reverse *"(k) {
      if (this.constructor === Vector2 && typeof k === "number") return new Vector2(this.x * k, this.y * k);
      return general["reverse *"].call(this, k);
    },
    "/"(k) {
      if (this.constructor === Vector2 && typeof k === "number") {
        const inverse = 1 / k;
        return new Vector2(this.x * inverse, this.y * inverse);
      }
      return general["/"].call(this, k);
    },
    minus() {
      if (this.constructor === Vector2) return new Vector2(-this.x, -this.y);
      return general.minus.call(this);
    },
  }));

  shortcuts(Vector3, (general) => ({
    "+"(v) {
      if (this.constructor === Vector3 && v?.constructor === Vector3)
        return new Vector3(this.x + v.x, this.y + v.y, this.z + v.z);
      return general["+"].call(this, v);
    },
    "-"(v) {
      if (this.constructor === Vector3 && v?.constructor === Vector3)
        return new Vector3(this.x - v.x, this.y - v.y, this.z - v.z);
      return general["-"].call(this, v);
    },
    "*"(k) {
      if (this.constructor === Vector3 && typeof k === "number")
        return new Vector3(this.x * k, this.y * k, this.z * k);
      return general["*"].call(this, k);
    },
    "reverse *"(k) {
      if (this.constructor === Vector3 && typeof k === "number")
        return new Vector3(this.x * k, this.y * k, this.z * k);
      return general["reverse *"].call(this, k);
    },
    "/"(k) {
      if (this.constructor === Vector3 && typeof k === "number") {
        const inverse = 1 / k;
        return new Vector3(this.x * inverse, this.y * inverse, this.z * inverse);
      }
      return general["/"].call(this, k);
    },
    minus() {
      if (this.constructor === Vector3) return new Vector3(-this.x, -this.y, -this.z);
      return general.minus.call(this);
    },
  }));

  shortcuts(Vector4, (general) => ({
    "+"(v) {
      if (this.constructor === Vector4 && v?.constructor === Vector4)
        return new Vector4(this.x + v.x, this.y + v.y, this.z + v.z, this.w + v.w);
      return general["+"].call(this, v);
    },
    "-"(v) {
      if (this.constructor === Vector4 && v?.constructor === Vector4)
        return new Vector4(this.x - v.x, this.y - v.y, this.z - v.z, this.w - v.w);
      return general["-"].call(this, v);
    },
    "*"(k) {
      if (this.constructor === Vector4 && typeof k === "number")
        return new Vector4(this.x * k, this.y * k, this.z * k, this.w * k);
      return general["*"].call(this, k);
    },
    "reverse *"(k) {
      if (this.constructor === Vector4 && typeof k === "number")
        return new Vector4(this.x * k, this.y * k, this.z * k, this.w * k);
      return general["reverse *"].call(this, k);
    },
    "/"(k) {
      if (this.constructor === Vector4 && typeof k === "number") {
        const inverse = 1 / k;
        return new Vector4(this.x * inverse, this.y * inverse, this.z * inverse, this.w * inverse);
      }
      return general["/"].call(this, k);
    },
    minus() {
      if (this.constructor === Vector4) return new Vector4(-this.x, -this.y, -this.z, -this.w);
      return general.minus.call(this);
    },
  }));

  // A colour has rules of its own, such as stopping at zero, which are left to its methods.
  shortcuts(Color, (general) => ({
    "+"(color) {
      if (color?.constructor === Color) return this.clone().add(color);
      return general["+"].call(this, color);
    },
    "-"(color) {
      if (color?.constructor === Color) return this.clone().sub(color);
      return general["-"].call(this, color);
    },
    "*"(k) {
      if (typeof k === "number") return this.clone().multiplyScalar(k);
      return general["*"].call(this, k);
    },
    "reverse *"(k) {
      if (typeof k === "number") return this.clone().multiplyScalar(k);
      return general["reverse *"].call(this, k);
    },
  }));

  shortcuts(Matrix3, (general) => ({
    "*"(other) {
      const type = other?.constructor;
      if (type === Vector2 || type === Vector3)
        return (other as Vector2 | Vector3).clone().applyMatrix3(this);
      if (type === Matrix3 && this.constructor === Matrix3)
        return new Matrix3().multiplyMatrices(this, other as Matrix3);
      return general["*"].call(this, other);
    },
  }));

  shortcuts(Matrix4, (general) => ({
    "*"(other) {
      const type = other?.constructor;
      if (type === Vector3 || type === Vector4)
        return (other as Vector3 | Vector4).clone().applyMatrix4(this);
      if (type === Matrix4 && this.constructor === Matrix4)
        return new Matrix4().multiplyMatrices(this, other as Matrix4);
      return general["*"].call(this, other);
    },
  }));

  shortcuts(Quaternion, (general) => ({
    "*"(other) {
      const type = other?.constructor;
      if (type === Vector3) return (other as Vector3).clone().applyQuaternion(this);
      if (type === Quaternion && this.constructor === Quaternion)
        return new Quaternion().multiplyQuaternions(this, other as Quaternion);
      return general["*"].call(this, other);
    },
  }));
}
