/* eslint-disable @typescript-eslint/no-empty-object-type -- declaration merging */
import { adapt } from "./adapt-class";
import type { ArrayOperators, SetOperators } from "./collections-types";
import { withLookAlikes } from "./look-alikes";
import { shortcuts } from "./shortcut";

declare global {
  interface Array<T> extends ArrayOperators<T> {}
  interface ReadonlyArray<T> extends ArrayOperators<T> {}
  interface Set<T> extends SetOperators<T> {}
  interface ReadonlySet<T> extends SetOperators<T> {}
}

type Items = ReadonlySet<unknown>;

// Node 20 has no Set.prototype.union and its kin. These give their results, in their order.
const within = (a: Items, b: Items): unknown[] => [...a].filter((item) => b.has(item));
const without = (a: Items, b: Items): unknown[] => [...a].filter((item) => !b.has(item));

function isSubset(a: Items, b: Items): boolean {
  for (const item of a) if (!b.has(item)) return false;
  return true;
}

function union(a: Items, b: Items): Items {
  const items = new Set(a);
  for (const item of b) items.add(item);
  return items;
}

const arrays = withLookAlikes(Array, Array.isArray);
const sets = withLookAlikes(
  Set,
  (value) => value[Symbol.toStringTag] === "Set" && typeof value.has === "function",
);

adapt(Array, { "+": (a, b) => a.concat(b) }, { operands: arrays });

adapt(
  Set,
  {
    "|": union,
    "&": (a, b) => new Set(a.size <= b.size ? within(a, b) : within(b, a)),
    "-": (a, b) => new Set(without(a, b)),
    "^": (a, b) => new Set([...without(a, b), ...without(b, a)]),
    // Otherwise `compare` would answer, and every `==` on sets in the program would change.
    "==": (a, b) => a === b,
    // Two sets of which neither contains the other are unordered.
    "<=>": (a, b) => ((a.size <= b.size ? isSubset(a, b) : isSubset(b, a)) ? a.size - b.size : NaN),
  },
  { operands: sets },
);

shortcuts<unknown[]>(Array, (general) => ({
  "+"(other) {
    return other?.constructor === Array ? this.concat(other) : general.add(this, other);
  },
}));
