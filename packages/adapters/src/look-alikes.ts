// Another copy of a library, or another realm, has classes of its own, which the library's methods accept all the same.
import type { Type } from "./adapt-types";

/** The runtime asks these once no operand has a method of its own that answers. */
const KEY = Symbol.for("symops.lookAlikes");
const shared = globalThis as { [KEY]?: ((value: object) => unknown)[] };

/** Lets an object borrow the operators of the prototype that `find` gives for it. */
export function lendTo(find: (value: Record<PropertyKey, unknown>) => unknown): void {
  (shared[KEY] ??= []).push((value) => attempt(find, value));
}

/** Gives a class's operators to the objects that pass `isLike`. Returns the types of operand that make up the two. */
export function withLookAlikes<Class extends Type>(
  type: Class,
  isLike: (value: Record<PropertyKey, unknown>) => unknown,
): Class[] {
  const isForeign = (value: object): boolean =>
    !!isLike(value as never) && !(value instanceof (type as Type as typeof Object));
  lendTo((value) => isForeign(value) && type.prototype);
  class LookAlike {
    static [Symbol.hasInstance](value: unknown): boolean {
      return typeof value === "object" && value !== null && !!attempt(isForeign, value);
    }
  }
  return [type, LookAlike as Type as Class];
}

/** An object that refuses to be looked at, as a revoked proxy does, is like nothing. */
function attempt(test: (value: never) => unknown, value: object): unknown {
  try {
    return test(value as never);
  } catch {
    return undefined;
  }
}
