import { keys, NotImplemented } from "./keys";
import { undefinedPairing } from "./OperatorError";
import type { Operator } from "../../operators/src";
import { hasOwnConversion, isObject, methodOf, wrapsPrimitive } from "./values";

/**
 * Finds an operator's result when an operand is an object. `NotImplemented` means the native operator applies.
 *
 * Compiled code may have asked the first method itself. It then passes on a symbol that came back as
 * `answer`, which stands for that call here, so no method is asked twice.
 */
export type Dispatch = (left: unknown, right: unknown, answer?: unknown) => unknown;

const isNullish = (value: unknown): boolean => value === null || value === undefined;

/** With `lenient`, an undefined pairing is native. With `assigns`, the in-place method comes first. */
export function createDispatch(operator: Operator, lenient: boolean, assigns: boolean): Dispatch {
  const { group, token, native } = operator;
  const key = keys[operator.name];
  const reverse = operator.reverse && keys[operator.reverse];
  const inPlace = assigns && keys[operator.inPlace!];
  const isEquality = group === "equality";
  const isAdd = key === keys.add;
  // The method that an operator is derived from when neither operand has the operator's own.
  const basis = group === "ordering" ? keys.compare : token === "!=" && keys.equals;

  const dispatch: Dispatch = (left, right, answer) => {
    let asked = false;
    const ask = (receiver: unknown, key: symbol, operand: unknown): unknown => {
      const method = methodOf(receiver, key, isEquality);
      if (!method) return NotImplemented;
      const isFirst = !asked;
      asked = true;
      if (isFirst && typeof answer === "symbol") return answer;
      return reverse ? method.call(receiver, operand) : method.call(receiver);
    };
    const askBoth = (a: unknown, b: unknown): unknown => {
      let result = ask(a, key, b);
      if (result !== NotImplemented || !reverse) return result;
      if ((a !== b || reverse !== key) && (result = ask(b, reverse, a)) !== NotImplemented) return result;
      if (!basis) return result;
      if ((result = ask(a, basis, b)) !== NotImplemented) return isEquality ? !result : native(result, 0);
      if (a === b || (result = ask(b, basis, a)) === NotImplemented) return result;
      return isEquality ? !result : native(0, result);
    };

    let result = inPlace ? ask(left, inPlace, right) : NotImplemented;
    if (result !== NotImplemented) return result === undefined ? left : result;
    if ((result = askBoth(left, right)) !== NotImplemented) return result;

    const [object, other] = isObject(left) ? [left, right] : [right, left];
    if (!isObject(other) && !isNullish(other)) {
      const converted = ask(object, keys.coerce, other);
      if (converted !== NotImplemented && !Object.is(converted, other)) {
        result = object === left ? askBoth(left, converted) : askBoth(converted, right);
        if (result !== NotImplemented) return result;
      }
    }

    if (lenient || isEquality || (isAdd ? typeof right === "string" : token === "+" && !asked)) return result;
    const hasMeaning = asked ? wrapsPrimitive : hasOwnConversion;
    if ((!isObject(left) || hasMeaning(left)) && (!isObject(right) || hasMeaning(right))) return result;
    throw undefinedPairing(operator, left, right);
  };

  return (left, right, answer) => {
    if (isAdd ? typeof left === "string" : isEquality && (isNullish(left) || isNullish(right)))
      return NotImplemented;
    // The commonest case is settled here, before the closures of the whole dispatch are made.
    const method = reverse && !inPlace && typeof answer !== "symbol" && methodOf(left, key, isEquality);
    return method && typeof (answer = method.call(left, right)) !== "symbol"
      ? answer
      : dispatch(left, right, answer);
  };
}
