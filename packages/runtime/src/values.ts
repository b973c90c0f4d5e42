export type Method = (this: unknown, operand?: unknown) => unknown;

export function isObject(value: unknown): value is object {
  return typeof value === "object" ? value !== null : typeof value === "function";
}

export function throws(action: () => unknown): boolean {
  try {
    action();
    return false;
  } catch {
    return true;
  }
}

/**
 * The function that an object holds under a key. A revoked proxy holds none. With `quiet`, nor does any
 * object that refuses the look-up, as a window of another origin does.
 */
export function methodOf(value: unknown, key: PropertyKey, quiet?: boolean): Method | undefined {
  if (!isObject(value)) return undefined;
  try {
    const method = (value as Record<PropertyKey, unknown>)[key];
    return typeof method === "function" ? (method as Method) : undefined;
  } catch (error) {
    if (quiet || isRevoked(value)) return undefined;
    throw error;
  }
}

function isRevoked(value: object): boolean {
  return throws(() => Array.isArray(value));
}

/** Whether the object converts itself to a primitive in a way that is not `Object.prototype`'s. */
export function hasOwnConversion(value: object): boolean {
  const valueOf = methodOf(value, "valueOf");
  // A function inherits from its own realm's Object.prototype, so only that valueOf is its own valueOf.
  if (valueOf && valueOf.valueOf !== valueOf) return true;
  const toPrimitive = methodOf(value, Symbol.toPrimitive);
  return !!toPrimitive && !(permitKey in toPrimitive);
}

/** The key of the method through which compiled code may convert an object whose class has `requireCompiled`. */
export const permitKey = Symbol.for("symops.permit");

/** Runs a native operator on operands of which one is an object. */
export function natively<R>(compute: () => R, left: unknown, right?: unknown): R {
  const permit = methodOf(left, permitKey, true) ?? methodOf(right, permitKey, true);
  return permit ? (permit.call(undefined, compute) as R) : compute();
}

/** Whether the object is a date or a boxed primitive, of any realm. */
export function wrapsPrimitive(value: object): boolean {
  return [Date, Number, String, Boolean, BigInt, Symbol].some(
    (type) => !throws(() => (type.prototype.valueOf as Method).call(value)),
  );
}
