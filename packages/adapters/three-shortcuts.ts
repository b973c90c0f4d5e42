// The commonest pairings of `symops/three`, in methods that are small enough to inline where nothing is fused.
import { Vector2, Vector3 } from "three";
import { shortcuts } from "./shortcut";

/** Call it after the rules are defined. Each class has functions of its own, since shared ones would be slow for both. */
export function addShortcuts(): void {
  shortcuts<Vector2>(Vector2, (general, type) => ({
    "+"(v) {
      return v?.constructor === type ? this.clone().add(v) : general["+"].call(this, v);
    },
    "-"(v) {
      return v?.constructor === type ? this.clone().sub(v) : general["-"].call(this, v);
    },
    "*"(k) {
      return typeof k === "number" ? this.clone().multiplyScalar(k) : general["*"].call(this, k);
    },
    "/"(k) {
      return typeof k === "number" ? this.clone().divideScalar(k) : general["/"].call(this, k);
    },
  }));
  shortcuts<Vector3>(Vector3, (general, type) => ({
    "+"(v) {
      return v?.constructor === type ? this.clone().add(v) : general["+"].call(this, v);
    },
    "-"(v) {
      return v?.constructor === type ? this.clone().sub(v) : general["-"].call(this, v);
    },
    "*"(k) {
      return typeof k === "number" ? this.clone().multiplyScalar(k) : general["*"].call(this, k);
    },
    "/"(k) {
      return typeof k === "number" ? this.clone().divideScalar(k) : general["/"].call(this, k);
    },
  }));
}
