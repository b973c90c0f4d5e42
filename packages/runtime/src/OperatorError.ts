import type { Operator } from "../../operators/src";
import { isObject, methodOf, throws } from "./values";

const brand = Symbol.for("symops.OperatorError");

/** Thrown when no method defines an operator for its operands. */
export class OperatorError extends TypeError {
  /** Recognises the errors of every copy of the runtime, such as the ESM one and the CommonJS one. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return this === OperatorError ? isObject(value) && brand in value : super[Symbol.hasInstance](value);
  }
}
// The name is spelled out because minifiers rename classes.
Object.defineProperties(OperatorError.prototype, {
  name: { value: "OperatorError", writable: true, configurable: true },
  [brand]: { value: true },
});

/** Names a value's type without converting the value. */
export function typeName(value: unknown): string {
  if (!isObject(value)) return value === null ? "null" : typeof value;
  let name: unknown;
  throws(() => {
    // Some libraries put `constructor` on each instance. Its descriptor is read so that no getter runs.
    const own = methodOf(Object.getOwnPropertyDescriptor(value, "constructor"), "value");
    name = (own ?? methodOf(Object.getPrototypeOf(value), "constructor"))?.name;
  });
  return (typeof name === "string" && name) || "Object";
}

export function undefinedPairing(
  { token, name, reverse }: Operator,
  left: unknown,
  right: unknown,
): OperatorError {
  const [leftType, rightType] = [typeName(left), typeName(right)];
  const pairing = reverse ? `${leftType} ${token} ${rightType}` : `${token}${leftType}`;
  const [owner, key] = isObject(left) ? [leftType, name] : [rightType, reverse];
  return new OperatorError(
    `${pairing} is not defined: ${owner} needs a [Symbol.${key}] method that accepts it`,
  );
}
