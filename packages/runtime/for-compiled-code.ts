// What compiled code calls beside the operators' functions. None of it is in the types.
import { keys } from "./keys";

/** `first(a, b)` holds `a` on the stack while `b` runs, where no other code can overwrite it. */
export function first(value: unknown): unknown {
  return value;
}

/** Called by a file that names a key, which would otherwise make a method called "undefined". */
export function checkKeys(): void {
  if (Reflect.get(Symbol, "add") === keys.add) return;
  throw new TypeError(
    'symops cannot define Symbol.add and the other keys, because Symbol is frozen. Load symops before it is, or write Symbol.for("+") and its kin',
  );
}

/**
 * Every name inside `with (object)` is first looked up on the object, where a proxy would see it. So the runtime
 * crosses into the body on the global object, which sloppy code reaches with no name, and is there only until then.
 */
export function carry(object: unknown, runtime: unknown): unknown {
  const shelf = globalThis as { symops?: unknown };
  const earlier = Object.getOwnPropertyDescriptor(shelf, "symops");
  const take = (): unknown => {
    if (earlier) Object.defineProperty(shelf, "symops", earlier);
    else delete shelf.symops;
    return runtime;
  };
  // `with` throws for these two, and its body never runs.
  if (object !== null && object !== undefined) shelf.symops = take;
  return object;
}
