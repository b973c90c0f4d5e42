import { keys, NotImplemented } from "./keys";
import { undefinedPairing } from "./OperatorError";
import type { Operator } from "../../operators/src";
import {
  hasOwnConversion,
  isObject,
  lenderOf,
  lookAlikesKey,
  methodOf,
  replacesNative,
  shared,
  wrapsPrimitive,
} from "./values";

/**
 * Finds an operator's result when an operand is an object. `NotImplemented` means the native operator applies.
 *
 * Compiled code may have asked the first method itself. It then passes on a symbol that came back as
 * `answer`, which stands for that call here, so no method is asked twice.
 */
export type Dispatch = (left: unknown, right: unknown, answer?: unknown) => unknown;

/** What an undefined pairing does: it throws, is native, or throws only if an operand has some operator method. */
export type Unmatched = "throw" | "native" | "ifOverloading";

/** An operator, with the keys of the methods that it asks. */
interface Rules extends Operator {
  readonly ownKey: symbol;
  readonly reverseKey?: symbol;
  /** The method that it is derived from when neither operand has its own. */
  readonly basisKey?: symbol;
}

/** One operator's search for a result. */
interface Search {
  readonly rules: Rules;
  readonly answer: unknown;
  /** Whether a method has been asked. */
  asked: boolean;
  /** Whether one of those takes the place of JavaScript's own operator. */
  isOverloaded?: boolean;
  /** Whether the methods are those that an adapter lends to a look-alike of its class. */
  borrows?: boolean;
}

/**
 * The steps are those of "What `a op b` does" in docs/operators.md.
 * With `assigns`, the in-place method comes first.
 */
export function createDispatch(operator: Operator, unmatched: Unmatched, assigns: boolean): Dispatch {
  const { group, token, name, reverse, inPlace } = operator;
  const ownKey = keys[name];
  const basisKey = group === "ordering" ? keys.compare : token === "!=" ? keys.equals : undefined;
  const rules: Rules = { ...operator, ownKey, reverseKey: keys[reverse!], basisKey };
  const isEquality = group === "equality";
  const isAdd = name === "add";
  const isOwnFirst = !!reverse && !assigns;

  const askAll = (search: Search, left: unknown, right: unknown): unknown => {
    // a += b  →  a[addAssign](b), which leaves a if it returns nothing
    const result = assigns ? ask(search, left, keys[inPlace!], right) : NotImplemented;
    if (result === NotImplemented) return askBoth(search, left, right);
    return result === undefined ? left : result;
  };

  /** Steps 2 to 6. */
  const searchAll: Dispatch = (left, right, answer) => {
    const search: Search = { rules, answer, asked: false };
    // 2 and 3. The left operand's method, and then the right's.
    let result = askAll(search, left, right);
    // 4. Both again, with a primitive converted, and then with an adapter's methods.
    if (result === NotImplemented) result = askCoerced(search, left, right);
    if (result === NotImplemented && shared[lookAlikesKey]) {
      search.borrows = true;
      result = askAll(search, left, right);
    }
    // 5. Native, where JavaScript's meaning is a real one.
    if (result !== NotImplemented || unmatched === "native" || hasNativeMeaning(search, left, right))
      return result;
    // 6. An undefined pairing.
    if (unmatched === "ifOverloading" && !isStrict(left) && !isStrict(right)) return result;
    throw undefinedPairing(operator, left, right);
  };

  return (left, right, answer) => {
    // 1. "a" + b and a == null are native.
    if (isAdd && typeof left === "string") return NotImplemented;
    if (isEquality && (isNullish(left) || isNullish(right))) return NotImplemented;
    // Most operators end at step 2. So its method is asked here, as compiled code would, before a search is set up.
    const method = isOwnFirst && typeof answer !== "symbol" && methodOf(left, ownKey, isEquality);
    if (method) answer = method.call(left, right);
    return method && typeof answer !== "symbol" ? answer : searchAll(left, right, answer);
  };
}

function isNullish(value: unknown): boolean {
  return value === null || value === undefined;
}

/** owner[key](operand), or `NotImplemented` if there is no such method. */
function ask(search: Search, owner: unknown, key: symbol, operand: unknown): unknown {
  const { rules, answer, asked } = search;
  const method = methodOf(search.borrows ? lenderOf(owner) : owner, key, rules.group === "equality");
  if (!method) return NotImplemented;
  search.asked = true;
  search.isOverloaded ||= replacesNative(method, owner);
  if (!asked && typeof answer === "symbol") return answer;
  return rules.reverse ? method.call(owner, operand) : method.call(owner);
}

function askBoth(search: Search, left: unknown, right: unknown): unknown {
  const { ownKey, reverseKey, basisKey, group, native } = search.rules;
  const isOneValue = left === right;

  // a + b  →  a[add](b)
  let result = ask(search, left, ownKey, right);
  if (result !== NotImplemented || !reverseKey) return result;

  // a + b  →  b[reverseAdd](a). In a == a, that would be the same question again.
  if (!isOneValue || reverseKey !== ownKey) result = ask(search, right, reverseKey, left);
  if (result !== NotImplemented || !basisKey) return result;

  // a < b  →  a[compare](b) < 0, and a != b  →  !a[equals](b)
  result = ask(search, left, basisKey, right);
  if (result !== NotImplemented) return group === "equality" ? !result : native(result, 0);

  // a < b  →  0 < b[compare](a), and a != b  →  !b[equals](a)
  if (!isOneValue) result = ask(search, right, basisKey, left);
  if (result !== NotImplemented) return group === "equality" ? !result : native(0, result);
  return result;
}

/** a + 1  →  a + a[coerce](1) */
function askCoerced(search: Search, left: unknown, right: unknown): unknown {
  const [object, other] = isObject(left) ? [left, right] : [right, left];
  if (isObject(other) || isNullish(other)) return NotImplemented;
  const converted = ask(search, object, keys.coerce, other);
  if (converted === NotImplemented || Object.is(converted, other)) return NotImplemented;
  return object === left ? askBoth(search, left, converted) : askBoth(search, converted, right);
}

function hasNativeMeaning({ rules, isOverloaded }: Search, left: unknown, right: unknown): boolean {
  if (rules.group === "equality") return true;
  if (rules.name === "add" && typeof right === "string") return true;
  if (rules.name === "unaryPlus" && !isOverloaded) return true;
  const converts = isOverloaded ? wrapsPrimitive : hasOwnConversion;
  return (!isObject(left) || converts(left)) && (!isObject(right) || converts(right));
}

/** Whether a value's undefined pairings throw under `"ifOverloading"`. */
function isStrict(value: unknown): boolean {
  return Object.values(keys).some((key) => replacesNative(methodOf(value, key, true), value));
}

export function overloads(value: unknown): boolean {
  return Object.values(keys).some((key) => methodOf(value, key, true));
}
