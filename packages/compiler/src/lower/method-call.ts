import type { Item } from "../analyse/Item";
import { isPrimitive } from "../analyse/knowledge";
import type { Emitter, Repeatable } from "./Emitter";
import { isLiteral, nativeOperator } from "./operation";

/**
 * Calls the first method of a site's dispatch in place, so that the engine learns this site's classes and
 * can inline the method. The rest of the dispatch is the runtime's.
 *
 * a + b  →  typeof a === "object" && a !== null && typeof a[key] === "function"
 *             && typeof (r = a[key](b)) !== "symbol" ? r : add(a, b, r)
 *
 * `NotImplemented` is a symbol, and `typeof` is the cheapest test for it. If the code `mayNotAsk` a method,
 * `answer` must not hold a symbol beforehand. With `takesPrimitives`, strings and bigints get a native operator
 * here too. The engine inlines only so many bytes, so each test that types make needless is left out.
 */
export function callMethod<N, E>(
  emit: Emitter<N, E>,
  site: Item<N>,
  [left, right]: Repeatable<E>[],
  answer: Repeatable<E>,
  takesPrimitives: boolean,
): { code: E; mayNotAsk: boolean } {
  const { build } = emit;
  const operator = site.operator!;
  const [leftItem, rightItem] = site.parts;
  const key = (name: string): E => build.member(emit.imported(site, operator.name), name);
  const has = (receiver: Repeatable<E>, name: string, token = "==="): E =>
    emit.isType(build.index(receiver(), key(name)), "function", token);
  const isNotNull = (operand: Repeatable<E>): E => build.binary("!==", operand(), build.literal(null));
  const isObject = (operand: Repeatable<E>): E[] => [emit.isType(operand(), "object"), isNotNull(operand)];
  const ask = (receiver: Repeatable<E>, name: string, operand?: Repeatable<E>): E =>
    emit.save(answer, emit.callAt(site, build.index(receiver(), key(name)), operand ? [operand()] : []));
  const isResult = (code: E): E => emit.isType(code, "symbol", "!==");
  const settles = (code: E): E => build.sequence([emit.save(answer, code), build.literal(1)]);
  const either = (test: E, consequent: E[], alternate: E[]): E =>
    build.conditional(test, emit.all(consequent), emit.all(alternate));

  const askLeft = (isSure: boolean): E[] => {
    const own = (): E[] => [...(isSure ? [] : [has(left, "key")]), isResult(ask(left, "key", right))];
    if (site.isUpdate && operator.inPlace) {
      // An in-place method that returns nothing leaves the left operand, an object and so truthy.
      const returnedNothing = emit.isType(ask(left, "inPlace", right), "undefined");
      return [
        either(
          has(left, "inPlace"),
          [either(returnedNothing, [emit.save(answer, left())], [isResult(answer())])],
          own(),
        ),
      ];
    }
    if (operator.group !== "ordering" || isSure) return own();
    // `compare` comes after the right operand's mirrored method. It is looked for first, because looking
    // at a revoked proxy on the right would throw before an ordinary left operand is converted.
    const mirrorless = isPrimitive(rightItem.known) ? [] : [...isObject(right), has(right, "reverse", "!==")];
    const compared = [
      has(left, "compare"),
      ...mirrorless,
      isResult(ask(left, "compare", right)),
      settles(build.binary(operator.token, answer(), build.literal(0))),
    ];
    return [either(has(left, "key"), [isResult(ask(left, "key", right))], compared)];
  };
  const askRight = (isSure: boolean): E[] => [
    ...(isSure && isLiteral(leftItem) && leftItem.guess === "number" ? [] : [emit.isType(left(), "number")]),
    ...(isSure ? [] : [isNotNull(right), has(right, "reverse")]),
    isResult(ask(right, "reverse", left)),
  ];

  /** Neither operand is of the type "object". */
  const computeNatively = (): E[] => [
    ...site.parts.flatMap((part, index) =>
      isPrimitive(part.known) ? [] : emit.isType((index ? right : left)(), "function", "!=="),
    ),
    settles(nativeOperator(build, site, right ? [left(), right()] : [left()])),
  ];
  const hasNative =
    takesPrimitives && operator.group !== "update" && site.parts.every((part) => part.guess !== "object");
  const leftIsNoObject = (): E[] | undefined => {
    if (!right || isPrimitive(rightItem.known)) return hasNative ? computeNatively() : undefined;
    const asksRight =
      isPrimitive(leftItem.known) ||
      (operator.token === "*" && !site.isUpdate && leftItem.guess !== "object");
    if (!asksRight)
      return hasNative ? [emit.isType(right(), "object", "!=="), ...computeNatively()] : undefined;
    const isRightObject = emit.isType(right(), "object");
    return hasNative
      ? [either(isRightObject, askRight(false), computeNatively())]
      : [isRightObject, ...askRight(false)];
  };

  let tests: E[];
  let mayNotAsk = true;
  if (leftItem.type === "receiver") {
    // Without strictNullChecks an object's type includes null and undefined, which no method of `==` may see.
    mayNotAsk = operator.group === "equality";
    tests = [...(mayNotAsk ? [left(), right()] : []), ...askLeft(true)];
  } else if (operator.group === "equality") {
    // `==` has to survive an object that refuses the look-up, which only the runtime does.
    if (!hasNative) return { code: emit.callRuntime(site, [left(), right()]), mayNotAsk: false };
    tests = [
      ...[left, right].map((operand) => emit.isType(operand(), "object", "!==")),
      ...computeNatively(),
    ];
  } else if (isPrimitive(leftItem.known))
    tests = rightItem.type === "receiver" ? askRight(true) : leftIsNoObject()!;
  else {
    const [isLeftObject, whenObject, otherwise] = [
      emit.isType(left(), "object"),
      [isNotNull(left), ...askLeft(false)],
      leftIsNoObject(),
    ];
    tests = otherwise ? [either(isLeftObject, whenObject, otherwise)] : [isLeftObject, ...whenObject];
  }
  const operands = right ? [left(), right(), answer()] : [left(), answer()];
  return { code: build.conditional(emit.all(tests), answer(), emit.callRuntime(site, operands)), mayNotAsk };
}
