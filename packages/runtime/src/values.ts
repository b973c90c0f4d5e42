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

/** What JavaScript does for an object that has no `Symbol.toPrimitive`. */
export function convert(value: object, hint: unknown): unknown {
  const names = hint === "string" ? ["toString", "valueOf"] : ["valueOf", "toString"];
  for (const name of names) {
    const method: Method | undefined = methodOf(value, name);
    const result = method ? method.call(value) : value;
    if (!isObject(result)) return result;
  }
  return value;
}

/**
 * Marks a `Symbol.toPrimitive` of ours on a class that has none of its own: true for `requireCompiled`, false for an alarm.
 * On the global object, the key holds the `Permits`.
 */
export const permitKey = Symbol.for("symops.permit");

/** How many operators of compiled code are converting their operands just now. Every copy of the runtime counts here. */
export interface Permits {
  count: number;
  /** It is there once a file that is compiled with the option `uncompiled` has loaded. */
  alarm?: Alarm;
}

/** What the runtime tells the alarm. Copies of different releases meet here, so it is fixed for good. */
export interface Alarm {
  /** `defineOperator` has changed this prototype's methods. */
  update(prototype: object): void;
  /** The operands that a native operator is about to get. `entry` is the function that the user's code has called. */
  operands(token: string, left: unknown, right: unknown, entry: object): unknown[];
}

/**
 * The adapters' look-alikes. Each is given an object, and returns the prototype whose operators it may borrow if it
 * belongs to another copy of the library, or to another realm. Copies of different releases meet here.
 */
export const lookAlikesKey = /* @__PURE__ */ Symbol.for("symops.lookAlikes");

export const shared = globalThis as {
  [permitKey]?: Permits;
  [lookAlikesKey]?: ((value: object) => unknown)[];
};

export function lenderOf(value: unknown): unknown {
  for (const find of isObject(value) ? shared[lookAlikesKey]! : []) {
    const prototype = find(value as object);
    if (prototype) return prototype;
  }
  return undefined;
}

/**
 * Marks the function of a rule that leaves other operands as they were: see `keepNative` in docs/adapters.md. On a
 * method that has only such rules, the key holds a function that finds the method which an object had without them.
 * Copies of different releases meet here.
 */
export const keepsNativeKey = /* @__PURE__ */ Symbol.for("symops.keepsNative");

/** Whether an operand that this method declines loses JavaScript's own meaning. */
export function replacesNative(method: unknown, owner: unknown): boolean {
  if (typeof method !== "function") return false;
  const findEarlier = (method as { [keepsNativeKey]?: (owner: unknown) => unknown })[keepsNativeKey];
  return !findEarlier || replacesNative(findEarlier(owner), owner);
}

/** Runs a native operator on an object, which `requireCompiled` must let pass. */
export function natively<R>(compute: (left: never, right: never) => R, left?: unknown, right?: unknown): R {
  "use native operators";
  const permits = shared[permitKey];
  if (permits) permits.count++;
  try {
    return compute(left as never, right as never);
  } finally {
    if (permits) permits.count--;
  }
}

/** Whether the object is a date or a boxed primitive, of any realm. */
export function wrapsPrimitive(value: object): boolean {
  return [Date, Number, String, Boolean, BigInt, Symbol].some(
    (type) => !throws(() => (type.prototype.valueOf as Method).call(value)),
  );
}
