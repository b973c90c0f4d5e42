// The rules of `symops/three` that need not be fast: the rare pairings, and those with a value of another copy of three.
import { Color, Matrix3, Matrix4, Quaternion, Vector2, Vector3, Vector4 } from "three";
import { defineOperator } from "../runtime/main";
import { adapt } from "./adapt-class";
import { withLookAlikes } from "./look-alikes";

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

// Each class has a flag, such as `isVector3`. A plain copy of a value may have that too, but no methods.
const lookAlikes = new Map<unknown, unknown>(
  Object.entries({ Color, Matrix3, Matrix4, Quaternion, Vector2, Vector3, Vector4 }).map(([name, type]) => [
    type,
    withLookAlikes(type, (value) => value[`is${name}`] === true && typeof value.clone === "function")[1],
  ]),
);

/** These classes, in the other copies of three. */
export const otherCopiesOf = <Classes extends unknown[]>(...types: Classes): Classes[number][] =>
  types.map((type) => lookAlikes.get(type));
export const anyCopyOf = <Class>(type: Class): Class[] => [type, ...otherCopiesOf(type)];

/** Call it after the fast rules are defined, which are then asked first. */
export function addGeneralRules(): void {
  const copy = "clone";
  for (const type of [Vector2, Vector3, Vector4, Color])
    adapt(
      type,
      { "+": "add", "-": type === Color ? zip((a, b) => a - b) : "sub", "*": "multiply", "==": "equals" },
      { operands: otherCopiesOf(type), copy },
    );
  for (const type of [Vector2, Vector3])
    adapt(type, { "/": "divide" }, { operands: otherCopiesOf(type), copy });
  adapt(Vector4, { "/": zip((a, b) => a / b) }, { operands: otherCopiesOf(Vector4) });

  adapt(Color, { "==": "equals" });
  adapt(Color, { "+": "addScalar" }, { operands: [Number], copy, commutative: true });
  defineOperator("-", Color, Number, (value, k) => map(value, (x) => x - k));
  defineOperator("-", Number, Color, (k, value) => map(value, (x) => k - x));
  adapt(Color, { "/": zip((a, b) => a / b) }, { operands: anyCopyOf(Color) });
  adapt(Color, { "/": divideScalar }, { operands: [Number] });
  defineOperator("/", Number, Color, (k, value) => map(value, (x) => k / x));

  for (const type of [Matrix3, Matrix4, Quaternion]) {
    adapt(type, { "*": multiplyScalar }, { operands: [Number], commutative: true });
    adapt(type, { "/": divideScalar }, { operands: [Number] });
    adapt(type, { "*": "multiply" }, { operands: otherCopiesOf(type), copy });
    adapt(
      type,
      { "+": zip((a, b) => a + b), "-": zip((a, b) => a - b), "==": "equals", "unary -": negate },
      { operands: anyCopyOf(type) },
    );
  }
  adapt(Matrix3, { "*": (m, v) => v.clone().applyMatrix3(m) }, { operands: otherCopiesOf(Vector2, Vector3) });
  adapt(Matrix4, { "*": (m, v) => v.clone().applyMatrix4(m) }, { operands: otherCopiesOf(Vector3, Vector4) });
  adapt(Quaternion, { "*": (q, v) => v.clone().applyQuaternion(q) }, { operands: otherCopiesOf(Vector3) });
}
