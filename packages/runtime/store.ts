// How compiled code ends `a += b` on a target that may refuse the assignment.
import { lenderOf, lookAlikesKey, methodOf, shared } from "./values";

/** The site's own assignment. For `a.name`, the key is 0. */
interface Assign {
  (holder: unknown, key: unknown, old: unknown, value: unknown): unknown;
  /** What it assigns when the key is 0, as a minifier has left the name. */
  key?: PropertyKey;
  /** Set once a holder has refused. The site then calls `store`, which does not throw. */
  wasRefused?: boolean;
}

type Store = [
  operator: { readonly inPlace: symbol },
  assign: Assign,
  holder: object,
  key: unknown,
  old: unknown,
  value: unknown,
];

/** Whether an in-place method, its own or an adapter's, has left the same object. */
function isKept({ inPlace }: Store[0], old: unknown, value: unknown): boolean {
  return (
    value === old && !!(methodOf(old, inPlace) ?? (shared[lookAlikesKey] && methodOf(lenderOf(old), inPlace)))
  );
}

/** Stands for an assignment to a constant or an import. */
export function keep(operator: Store[0], old: unknown, value: unknown): unknown {
  if (isKept(operator, old, value)) return value;
  throw new TypeError("Assignment to constant variable.");
}

/** After an in-place method, a setter is called and a refusal is not an error. */
export const store: (...operands: Store) => unknown = (operator, assign, holder, key, old, value) => {
  // Given the same value twice, `assign` may come back here.
  if (!isKept(operator, old, value)) return assign(holder, key, NaN, value);
  Reflect.set(Object(holder), keyOf(assign, key), value, holder);
  return value;
};

/** Throws the error of an assignment again, unless it is a refusal that `store` would not mind. */
export function forgive(
  ...[operator, assign, holder, key, old, value, error]: [...Store, error: unknown]
): unknown {
  if (!isKept(operator, old, value) || !isReadOnly(holder, keyOf(assign, key))) throw error;
  assign.wasRefused = true;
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
  if (key !== 0) return key as PropertyKey;
  if (!assign.key) {
    assign(recorder, 0, 0, 1);
    assign.key = assigned;
  }
  return assign.key;
}
