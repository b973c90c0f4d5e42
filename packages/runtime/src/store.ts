// How compiled code ends `a += b` on a target that may refuse the assignment. All of it is fixed for good.
import { methodOf } from "./values";

/** The site's own assignment: `(a, b) => a.name = b`, or for a computed key `(a, b, c) => a[c] = b`. */
interface Assign {
  (holder: unknown, value: unknown, key?: unknown): unknown;
  /** The name that it assigns, as a minifier has left it. */
  key?: PropertyKey;
  /** Set once a holder has refused: its class, or `true` for a plain object. */
  refusedBy?: unknown;
}

type Store = (
  operator: { readonly inPlace: symbol },
  assign: Assign,
  holder: object,
  key: unknown,
  old: unknown,
  value: unknown,
) => unknown;

export function assignConstant(): never {
  throw new TypeError("Assignment to constant variable.");
}

/** After an in-place method, a setter is called and a refusal is not an error. */
export const store: Store = (operator, assign, holder, key, old, value) => {
  if (value !== old || !methodOf(old, operator.inPlace)) return assign(holder, value, key);
  Reflect.set(Object(holder), keyOf(assign, key), value, holder);
  return value;
};

/** The same for a site that keeps its `assign`. That is many times faster than `Reflect.set`, unless it throws. */
export const storeOften: Store = (operator, assign, holder, key, old, value) => {
  if (value === old && assign.refusedBy) return store(operator, assign, holder, key, old, value);
  try {
    return assign(holder, value, key);
  } catch (error) {
    return forgive(error, operator, assign, holder, key, old, value);
  }
};

/** The same for a property that its class declares read-only. One refusal speaks for every holder of that `type`. */
export const storeReadonly: Store = (operator, assign, holder, type, old, value) =>
  value === old && type && type === assign.refusedBy
    ? value
    : storeOften(operator, assign, holder, 0, old, value);

/** Throws the error of an assignment again, unless it is a refusal that `store` would not mind. */
function forgive(error: unknown, ...[operator, assign, holder, key, old, value]: Parameters<Store>): unknown {
  if (value !== old || !methodOf(old, operator.inPlace) || !isReadOnly(holder, keyOf(assign, key)))
    throw error;
  const type: unknown = holder.constructor;
  assign.refusedBy = (type !== Object && type) || true;
  return value;
}

function isReadOnly(holder: object, key: PropertyKey): boolean {
  for (let owner = Object(holder); owner; owner = Object.getPrototypeOf(owner)) {
    const found = Object.getOwnPropertyDescriptor(owner, key);
    if (found) return found.writable ? owner !== holder && !Object.isExtensible(holder) : !found.set;
  }
  return false;
}

let assigned: PropertyKey;
const recorder = /* @__PURE__ */ new Proxy({}, { set: (_, key) => ((assigned = key), true) });

function keyOf(assign: Assign, key: unknown): PropertyKey {
  if (assign.length > 2) return key as PropertyKey;
  if (!assign.key) {
    assign(recorder, 0);
    assign.key = assigned;
  }
  return assign.key;
}
