export type Method = (this: unknown, operand?: unknown) => unknown;

export function isObject(value: unknown): value is object {
  return typeof value === "object" ? value !== null : typeof value === "function";
}

/** Tells a class, also one that is written as a function, from a function that only returns something. */
export function isClass(value: unknown): value is ObjectConstructor {
  "use native operators";
  if (typeof value !== "function" || !isObject(value.prototype)) return false;
  if (!Object.getOwnPropertyDescriptor(value, "prototype")?.writable) return true;
  const source = Function.prototype.toString.call(value);
  return /\bthis\b/.test(source) || !/\breturn\b/.test(source) || Reflect.ownKeys(value.prototype).length > 1;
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

/** The object's `valueOf`, unless that is `Object.prototype`'s. */
export function ownValueOf(value: object): Method | undefined {
  const valueOf = methodOf(value, "valueOf");
  // A function inherits from its own realm's Object.prototype, so only that valueOf is its own valueOf.
  return valueOf?.valueOf === valueOf ? undefined : valueOf;
}

/** The object's `Symbol.toPrimitive`, unless that is one of ours. */
export function ownToPrimitive(value: object): Method | undefined {
  const toPrimitive = natively(methodOf, value, Symbol.toPrimitive);
  return toPrimitive && permitKey in toPrimitive ? undefined : toPrimitive;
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
 * Marks the `Symbol.toPrimitive` of `requireCompiled`, on a class that has none of its own. On the global object, the
 * key holds the `permits`.
 */
export const permitKey = Symbol.for("symops.permit");

/** What the global object holds under a key, which is `initial` if it held nothing. Copies of the runtime meet there. */
export function sharedUnder<T>(key: PropertyKey, initial: T): T {
  if (!(key in globalThis))
    Reflect.defineProperty(globalThis, key, { value: initial, configurable: true, writable: true });
  return (Reflect.get(globalThis, key) as T | undefined) ?? initial;
}

interface Permits {
  /** How many conversions that compiled code means are under way. The alarm lets those pass. */
  count: number;
  /** Whether compiled code has asked for the alarms of `defineOperator`. */
  isWatched?: boolean;
}

const ownPermits: Permits = { count: 0 };

/** They go on the global object only once something can sound an alarm. */
export function permits(): Permits {
  return shared[permitKey] ?? ownPermits;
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

/** Runs a native operator on an object, which the alarm and `requireCompiled` must let pass. */
export function natively<R>(compute: (left: never, right: never) => R, left?: unknown, right?: unknown): R {
  "use native operators";
  const counter = permits();
  counter.count++;
  try {
    return compute(left as never, right as never);
  } finally {
    counter.count--;
  }
}

/** `"" + value`, as compiled code means it. */
export function text(value: unknown): unknown {
  "use native operators";
  return isObject(value) ? natively((object) => "" + object, value) : value;
}

/** Lets the other copies of the runtime, and the files that load none, say which conversions they mean. */
export function sharePermits(): void {
  sharedUnder(permitKey, ownPermits);
  sharedUnder("symops.text", text);
}

/** Whether a value is a string such as "1.50", "-2" or "1e-7". */
export function spellsNumber(value: unknown): value is string {
  return typeof value === "string" && /^[+-]?(\d*\.)?\d+(e[+-]?\d+)?$/i.test(value);
}

/** Whether the object is a date or a boxed primitive, of any realm. */
export function wrapsPrimitive(value: object): boolean {
  return [Date, Number, String, Boolean, BigInt, Symbol].some(
    (type) => !throws(() => (type.prototype.valueOf as Method).call(value)),
  );
}
