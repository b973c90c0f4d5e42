// Values with no class, which a type guard knows. Their operator methods are on one object, which they borrow.
import type { Type } from "./rule-types";
import { isObject, lookAlikesKey, shared } from "./values";

/** It stands in for the prototype of every such value. */
export const lender: object = /* @__PURE__ */ Object.create(null);
const classes = /* @__PURE__ */ new Map<Type, Type>();

/** What stands for a guard where a class is expected. The guard sees only objects, and refuses one by throwing too. */
export function classOfGuard(guard: Type): Type {
  const passes = (value: unknown): boolean => {
    try {
      return isObject(value) && !!(guard as (value: unknown) => unknown)(value);
    } catch {
      return false;
    }
  };
  if (!classes.has(guard)) {
    classes.set(guard, { name: guard.name, prototype: lender, [Symbol.hasInstance]: passes } as Type);
    (shared[lookAlikesKey] ??= []).push((value) => passes(value) && lender);
  }
  return classes.get(guard)!;
}
