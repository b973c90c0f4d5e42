// What compiled code calls beside the operators' functions.
import { keys, NotImplemented } from "./keys";
import { RUNTIME_VERSION, WITH_KEY } from "./operators/version";
import { isClass, sharedUnder } from "./values";

/** `first(a, b)` holds `a` on the stack while `b` runs, where no other code can overwrite it. */
export function first(value: unknown): unknown {
  return value;
}

export function arePrimitives(a: unknown, b: unknown): boolean {
  return typeof a !== "object" && typeof b !== "object" && typeof a !== "function" && typeof b !== "function";
}

export function decline(): never {
  return NotImplemented;
}

export const isArray = /* @__PURE__ */ (() => Array.isArray)();

/** The check of an operand against a name that may not hold a class. Its type then says nothing that can be tested. */
export function mayBeOf(operand: unknown, type: unknown): boolean {
  return !isClass(type) || operand instanceof type;
}

/** Called first by each compiled file. */
export function checkRuntime(version: string): void {
  if (version === RUNTIME_VERSION) return;
  throw new TypeError(
    "This file was compiled for another version of symops. Build it again. A package that is published compiled must depend on the exact version that compiled it",
  );
}

/** Called by a file that names a key, which would otherwise make a method called "undefined". */
export function checkKeys(): void {
  if (Reflect.get(Symbol, "add") === keys.add) return;
  throw new TypeError(
    'symops cannot define Symbol.add and the other keys, because Symbol is frozen. Load symops before it is, or write Symbol.for("+") and its kin',
  );
}

/** Called by a file that has operators inside a `with`. */
export function shareForWith(runtime: unknown): void {
  sharedUnder(WITH_KEY, runtime);
}
