import type { Emitter, Repeatable } from "./Emitter";
import { isPrimitive } from "./prove";
import type { Item } from "./tree";

/**
 * Calls the first method of a site's dispatch in place, so that the engine learns this site's classes and
 * can inline the method. The rest of the dispatch is the runtime's. `answer` must not hold a symbol.
 *
 * a + b  →  typeof a === "object" && a !== null && typeof a[key] === "function"
 *             && typeof (r = a[key](b)) !== "symbol" ? r : add(a, b, r)
 *
 * `NotImplemented` is a symbol, and `typeof` is the cheapest test for it.
 */
export function callMethod<N, E>(
  emit: Emitter<N, E>,
  site: Item<N>,
  [left, right]: Repeatable<E>[],
  answer: Repeatable<E>,
): E {
  const { build } = emit;
  const operator = site.operator!;
  const key = (name: string): E => build.member(emit.imported(site, operator.name), name);
  const has = (receiver: Repeatable<E>, name: string, token = "==="): E =>
    emit.isType(build.index(receiver(), key(name)), "function", token);
  const isObject = (operand: Repeatable<E>): E[] => [
    emit.isType(operand(), "object"),
    build.binary("!==", operand(), build.literal(null)),
  ];
  const ask = (receiver: Repeatable<E>, name: string, operand?: Repeatable<E>): E =>
    emit.save(answer, emit.callAt(site, build.index(receiver(), key(name)), operand ? [operand()] : []));
  const isResult = (code: E): E => emit.isType(code, "symbol", "!==");
  const attempt = (receiver: Repeatable<E>, name: string, operand?: Repeatable<E>): E[] => [
    has(receiver, name),
    isResult(ask(receiver, name, operand)),
  ];
  const either = (test: E, consequent: E, alternate: E[]): E[] => [
    build.conditional(test, consequent, emit.all(alternate)),
  ];

  const askLeft = (): E[] => {
    const own = attempt(left, "key", right);
    if (site.isUpdate && operator.inPlace) {
      // An in-place method that returns nothing leaves the left operand, an object and so truthy.
      const returnedNothing = emit.isType(ask(left, "inPlace", right), "undefined");
      const inPlace = build.conditional(returnedNothing, emit.save(answer, left()), isResult(answer()));
      return either(has(left, "inPlace"), inPlace, own);
    }
    if (operator.group !== "ordering") return own;
    // `compare` comes after the right operand's mirrored method. It is looked for first, because looking
    // at a revoked proxy on the right would throw before an ordinary left operand is converted.
    const order = build.binary(operator.token, answer(), build.literal(0));
    const compared = build.sequence([emit.save(answer, order), build.literal(1)]);
    return either(has(left, "key"), isResult(ask(left, "key", right)), [
      has(left, "compare"),
      ...isObject(right),
      has(right, "reverse", "!=="),
      isResult(ask(left, "compare", right)),
      compared,
    ]);
  };
  const askRight = (): E[] => [
    emit.isType(left(), "number"),
    ...isObject(right),
    ...attempt(right, "reverse", left),
  ];

  const [leftItem, rightItem] = site.parts;
  let answered: E;
  if (isPrimitive(leftItem.known)) answered = emit.all(askRight());
  else if (
    !rightItem ||
    isPrimitive(rightItem.known) ||
    leftItem.guess === "object" ||
    site.isUpdate ||
    operator.group !== "arithmetic"
  ) {
    answered = emit.all([...isObject(left), ...askLeft()]);
  } else answered = build.conditional(emit.all(isObject(left)), emit.all(askLeft()), emit.all(askRight()));

  const operands = right ? [left(), right(), answer()] : [left(), answer()];
  return build.conditional(answered, answer(), emit.callRuntime(site, operands));
}

/** a + b  →  add1(a, b), where add1 is a function of this site's own that does `callMethod`. */
export function callDispatcher<N, E>(emit: Emitter<N, E>, site: Item<N>, operands: E[]): E {
  const name = `${emit.prefix}${site.operator!.name}${emit.dispatchers.length}`;
  const parameters = [...["a", "b"].slice(0, operands.length), "r"];
  const names = parameters.map((parameter) => () => emit.build.name(parameter));
  const body = callMethod(emit, site, names.slice(0, -1), names.at(-1)!);
  emit.dispatchers.push({ name, parameters, body });
  return emit.callAt(site, emit.build.name(name), operands);
}
