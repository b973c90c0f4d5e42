// Another copy of a library, or another realm, has classes of its own, which the library's methods accept all the same.
import type { Type } from "./adapt-types";

/** The runtime asks these once no operand has a method of its own that answers. */
const KEY = Symbol.for("symops.lookAlikes");
const shared = globalThis as { [KEY]?: ((value: object) => unknown)[] };

const COMMON_KEYS = ["+", "-", "*", "/", "reverse +", "reverse -", "reverse *", "reverse /", "==", "<=>"].map(
  Symbol.for,
);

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

/**
 * For a library that makes classes at run time. When a look-alike first borrows a class's operators, its prototype
 * gets methods that pass them on, which are found sooner. Call it before `withLookAlikes`.
 */
export function forwardTo(type: Type, isLike: (value: Record<PropertyKey, unknown>) => boolean): void {
  const lender = type.prototype as Record<symbol, (this: unknown, operand: unknown) => unknown>;
  lendTo((value) => {
    const prototype = Object.getPrototypeOf(value);
    // On a subclass they would hide what its base class is given later.
    if (!prototype || !isLike(prototype) || isLike(Object.getPrototypeOf(prototype))) return;
    for (const key of COMMON_KEYS) {
      if (key in prototype) continue;
      const forward = function (this: unknown, operand: unknown): unknown {
        return lender[key].call(this, operand);
      };
      Reflect.defineProperty(prototype, key, { value: forward, writable: true, configurable: true });
    }
  });
}

/** An object that refuses to be looked at, as a revoked proxy does, is like nothing. */
function attempt(test: (value: never) => unknown, value: object): unknown {
  try {
    return test(value as never);
  } catch {
    return undefined;
  }
}
