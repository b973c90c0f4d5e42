import assert from "node:assert/strict";
import fc from "fast-check";

/** Checks a property, with a fixed seed. */
export const forAll = (...parts) => fc.assert(fc.property(...parts), { seed: 7, numRuns: 150 });

/** An action's value, or the error that it threw. */
export function outcome(action) {
  try {
    return action();
  } catch (error) {
    return `${error.name}: ${error.message}`;
  }
}

export function assertUndefined(...actions) {
  for (const action of actions) assert.throws(action, { name: "OperatorError" }, String(action));
}

/** The four orderings, as the operators give them and as a `compare` method's result implies them. */
export const orderings = (a, b) => [a < b, a <= b, a > b, a >= b];
export const orderingsOf = (sign) => [sign < 0, sign <= 0, sign > 0, sign >= 0];
