// The rules of `symops/babylon` for a value of another copy, such as the one in the package `babylonjs`.
import { adapt } from "./adapt-class";
import { withLookAlikes } from "./look-alikes";

/** What this file uses of the classes and their values. */
interface Copyable extends Record<
  "add" | "subtract" | "multiply" | "divide" | "equals",
  (other: Copyable) => Copyable
> {
  clone(): Copyable;
  applyRotationQuaternion(turn: Copyable): Copyable;
}
interface Class extends Record<
  "Transform" | "TransformCoordinates",
  (vector: Copyable, matrix: Copyable) => Copyable
> {
  readonly prototype: Copyable;
  readonly name: string;
}

/** Call it after the fast rules are defined, which are then asked first. */
export function addOtherCopies(classes: Record<string, Class>): void {
  const { Matrix, Quaternion, Vector2, Vector3, Vector4 } = classes;
  const lookAlikes = new Map(
    Object.entries(classes).map(([name, type]) => [
      type,
      withLookAlikes(type, (value) => isA(name, value))[1],
    ]),
  );
  const withOther = (type: Class): { operands: Class[] } => ({ operands: [lookAlikes.get(type)!] });

  for (const type of lookAlikes.keys()) {
    adapt(type, { "+": "add", "*": "multiply", "==": "equals" }, withOther(type));
    adapt(type, { "-": "subtract" }, { ...withOther(type), copy: type === Matrix ? "clone" : undefined });
  }
  for (const type of [Vector2, Vector3, Vector4]) adapt(type, { "/": "divide" }, withOther(type));
  adapt(Quaternion, { "*": (q, v) => v.applyRotationQuaternion(q) }, withOther(Vector3));
  adapt(Vector2, { "*": (v, m) => Vector2.Transform(v, m) }, withOther(Matrix));
  adapt(Vector3, { "*": (v, m) => Vector3.TransformCoordinates(v, m) }, withOther(Matrix));
}

/** Any operand may come here, so `getClassName` is called only on one that has more of Babylon's methods. */
function isA(name: string, value: Record<PropertyKey, unknown>): boolean {
  const { scaleToRef, getClassName } = value;
  return !!scaleToRef && typeof getClassName === "function" && getClassName.call(value) === name;
}
