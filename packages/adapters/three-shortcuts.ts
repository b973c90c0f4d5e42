// The commonest pairings of `symops/three`, in methods that are small enough to inline where nothing is fused.
import { Vector2, Vector3 } from "three";
import { shortcuts } from "./shortcut";

/** Call it after the rules are defined. Each class has functions of its own, since shared ones would be slow for both. */
export function addShortcuts(): void {
  shortcuts<Vector2>(Vector2, ({ add, subtract, multiply, divide }, type) => ({
    "+"(v) {
      return v?.constructor === type ? this.clone().add(v) : add(this, v);
    },
    "-"(v) {
      return v?.constructor === type ? this.clone().sub(v) : subtract(this, v);
    },
    "*"(k) {
      return typeof k === "number" ? this.clone().multiplyScalar(k) : multiply(this, k);
    },
    "/"(k) {
      return typeof k === "number" ? this.clone().divideScalar(k) : divide(this, k);
    },
  }));
  shortcuts<Vector3>(Vector3, ({ add, subtract, multiply, divide }, type) => ({
    "+"(v) {
      return v?.constructor === type ? this.clone().add(v) : add(this, v);
    },
    "-"(v) {
      return v?.constructor === type ? this.clone().sub(v) : subtract(this, v);
    },
    "*"(k) {
      return typeof k === "number" ? this.clone().multiplyScalar(k) : multiply(this, k);
    },
    "/"(k) {
      return typeof k === "number" ? this.clone().divideScalar(k) : divide(this, k);
    },
  }));
}
