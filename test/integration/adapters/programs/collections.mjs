// Runs on a Node that has Set's own methods, which are the reference. The operators must not need them.
import assert from "node:assert/strict";
import fc from "fast-check";
import { assertUndefined, forAll, orderings } from "./check.mjs";

const own = {};
for (const name of [
  "union",
  "intersection",
  "difference",
  "symmetricDifference",
  "isSubsetOf",
  "isSupersetOf",
]) {
  const method = Set.prototype[name];
  own[name] = (a, b) => method.call(a, b);
  delete Set.prototype[name];
}
await import("symops/collections");

const items = fc
  .array(fc.constantFrom(0, 1, 2, "1", NaN, undefined, [1]), { maxLength: 6 })
  .map(Object.freeze);

forAll(items, items, (left, right) => {
  assert.deepEqual(left + right, left.concat(right));

  const [a, b] = [new Set(left), new Set(right)];
  const same = (actual, name) => assert.deepEqual([actual.constructor, ...actual], [Set, ...own[name](a, b)]);
  same(a | b, "union");
  same(a & b, "intersection");
  same(a - b, "difference");
  same(a ^ b, "symmetricDifference");
  const [subset, superset] = [own.isSubsetOf(a, b), own.isSupersetOf(a, b)];
  assert.deepEqual(orderings(a, b), [subset && !superset, subset, superset && !subset, superset]);
  assert.deepEqual([[...a], [...b]], [[...new Set(left)], [...new Set(right)]]);
});

const first = [1];
let list = first;
list += [[2]];
assert.deepEqual([first, list], [[1], [1, [2]]]);
assert.equal(list + "!", "1,2!");
for (const key in first) assert.equal(key, "0");

const set = new Set([1]);
assert.deepEqual([set == new Set([1]), set <= set, set < set], [false, true, false]);
assertUndefined(
  () => first + 1,
  () => first - first,
  () => first + set,
  () => set | first,
  () => set + set,
);
assertUndefined(() => set < new Map());
