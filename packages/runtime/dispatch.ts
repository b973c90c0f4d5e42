import { keys, NotImplemented } from "./keys";
import { numberInText, OperatorError, truth, typeName, undefinedPairing } from "./OperatorError";
import { basesOf, type Operator, operators } from "./operators/table";
import {
  isObject,
  lenderOf,
  lookAlikesKey,
  methodOf,
  ownToPrimitive,
  ownValueOf,
  replacesNative,
  shared,
  spellsNumber,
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
  /** The methods that it is derived from, in their order, when neither operand has its own. */
  readonly basisKeys: readonly symbol[];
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
  const { group, name, reverse, inPlace } = operator;
  const ownKey = keys[name];
  const basisKeys = basesOf(operator).map((basis) => keys[basis]);
  const rules: Rules = { ...operator, ownKey, reverseKey: keys[reverse!], basisKeys };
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
    if (result !== NotImplemented || unmatched === "native") return result;
    // 5. Native, where JavaScript's meaning is a real one. For a number in text, that is never so.
    const [object, other] = isObject(left) ? [left, right] : [right, left];
    const mayMeanNumber = typeof other === "string" && (isAdd ? overloadsAdd(object) : search.isOverloaded);
    if (mayMeanNumber && spellsNumber(other.trim()) && !wrapsPrimitive(object as object))
      throw numberInText(operator, left, right);
    if (hasNativeMeaning(search, left, right)) return result;
    // 6. An undefined pairing.
    if (unmatched === "ifOverloading" && !isStrict(left) && !isStrict(right)) return result;
    throw undefinedPairing(operator, left, right);
  };

  const dispatch: Dispatch = (left, right, answer) => {
    // 1. "a" + b and a == null ask no method.
    if (isAdd && typeof left === "string") {
      if (
        unmatched !== "native" &&
        spellsNumber(left) &&
        overloadsAdd(right) &&
        !wrapsPrimitive(right as object)
      )
        throw numberInText(operator, left, right);
      return NotImplemented;
    }
    if (isEquality && (isNullish(left) || isNullish(right))) return NotImplemented;
    // Most operators end at step 2. So its method is asked here, as compiled code would, before a search is set up.
    const method = isOwnFirst && typeof answer !== "symbol" && methodOf(left, ownKey, isEquality);
    if (method) answer = method.call(left, right);
    return method && typeof answer !== "symbol" ? answer : searchAll(left, right, answer);
  };
  if (group !== "update") return dispatch;

  return (operand, _, answer) => {
    const next = dispatch(operand, undefined, answer);
    if (next !== undefined) return next;
    throw new OperatorError(
      `[Symbol.${name}] of ${typeName(operand)} returned nothing. Return the value to store`,
    );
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
  const { ownKey, reverseKey, basisKeys, native } = search.rules;
  const isOneValue = left === right;

  // a + b  →  a[add](b)
  let result = ask(search, left, ownKey, right);
  if (result !== NotImplemented || !reverseKey) return result;

  // a + b  →  b[reverseAdd](a). In a == a, that would be the same question again.
  if (!isOneValue || reverseKey !== ownKey) result = ask(search, right, reverseKey, left);
  if (result !== NotImplemented) return result;

  for (const key of basisKeys) {
    // a != b  →  !a[equals](b), and a < b  →  a[compare](b) < 0
    result = ask(search, left, key, right);
    if (result !== NotImplemented) return key === keys.equals ? !truth(result) : native(result, 0);

    // a != b  →  !b[equals](a), and a < b  →  0 < b[compare](a)
    if (!isOneValue) result = ask(search, right, key, left);
    if (result !== NotImplemented) return key === keys.equals ? !truth(result) : native(0, result);
  }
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
  const converts = (value: unknown): boolean => {
    if (!isObject(value)) return true;
    if (isOverloaded) return wrapsPrimitive(value);
    const valueOf = ownValueOf(value);
    if (!valueOf && !ownToPrimitive(value)) return false;
    // `0 + money` must not become a float. The test for a date only saves time.
    const mayFallBack = rules.group === "ordering" || valueOf === Date.prototype.valueOf;
    return mayFallBack || !overloadsAny(value, ARITHMETIC_KEYS) || wrapsPrimitive(value);
  };
  return converts(left) && converts(right);
}

const ARITHMETIC_KEYS = operators
  .filter(({ group, name }) => group !== "ordering" && group !== "equality" && name !== "unaryPlus")
  .flatMap(({ name, reverse, inPlace }) => (inPlace ? [name, reverse!, inPlace] : name))
  .map((name) => keys[name]);

/** Whether a value has one of these methods, or borrows it, in place of JavaScript's own operator. */
function overloadsAny(value: unknown, some: readonly symbol[]): boolean {
  const has = (owner: unknown): boolean =>
    isObject(owner) && some.some((key) => replacesNative(methodOf(owner, key, true), value));
  return has(value) || (!!shared[lookAlikesKey] && has(lenderOf(value)));
}

function overloadsAdd(value: unknown): boolean {
  return overloadsAny(value, [keys.add, keys.reverseAdd, keys.addAssign]);
}

/** Whether a value's undefined pairings throw under `"ifOverloading"`. */
function isStrict(value: unknown): boolean {
  return overloadsAny(value, Object.values(keys));
}

export function overloads(value: unknown): boolean {
  return Object.values(keys).some((key) => methodOf(value, key, true));
}
