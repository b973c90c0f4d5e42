import type { Operator } from "./operators/table";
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

/** Holds the name of a class that was given operators, on a prototype that does not lead back to it. */
export const nameKey = /* @__PURE__ */ Symbol.for("symops.name");

/** Names a value's type without converting the value. */
export function typeName(value: unknown): string {
  if (!isObject(value)) return value === null ? "null" : typeof value;
  let name: unknown;
  throws(() => {
    // Some libraries put `constructor` on each instance. Its descriptor is read so that no getter runs.
    const own = methodOf(Object.getOwnPropertyDescriptor(value, "constructor"), "value");
    const prototype: object = Object.getPrototypeOf(value);
    name =
      Object.getOwnPropertyDescriptor(prototype, nameKey)?.value ??
      (own ?? methodOf(prototype, "constructor"))?.name;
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

/** total + "1.50" */
export function numberInText({ token }: Operator, left: unknown, right: unknown): OperatorError {
  const name = typeName(isObject(left) ? left : right);
  const joining = token === "+" ? ", or join the two with a template literal" : "";
  return new OperatorError(
    `${typeName(left)} ${token} ${typeName(right)} is not defined for text that spells a number. Convert the text first, as in new ${name}(text)${joining}`,
  );
}

/** The value of a comparison, where it is used as a condition. */
export function truth(value: unknown): unknown {
  if (typeof value === "boolean" || !isObject(value)) return value;
  throw new OperatorError(
    `A comparison gave ${typeName(value)}, which is always true as a condition. Use a method of it, such as (a < b).any() or (a < b).and(c), or write === to test for the same object`,
  );
}
