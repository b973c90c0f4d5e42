// Calls the first method of a site's dispatch from a function of its own, so that the engine learns this site's classes and can
// inline the method. The rest of the dispatch is the runtime's.
//
// The code is a list of tests. If all pass, the variable `r` holds the result. `NotImplemented` is a symbol, and
// `typeof` is the cheapest test for it. A type only picks the tests: a value that went through JSON has no method.
import type { Item } from "../analyse/Item";
import { isPrimitive } from "../analyse/knowledge";
import type { Emitter, Repeatable } from "./Emitter";
import { MethodTests } from "./MethodTests";
import { nativeOperator } from "./operation";

/** a + b  →  …tests… ? r : add(a, b, r). `r` must not hold a symbol beforehand. */
export function callMethod<N, E>(
  emit: Emitter<N, E>,
  site: Item<N>,
  operands: Repeatable<E>[],
  answer: Repeatable<E>,
): E {
  const write = new MethodTests(emit, site, operands, answer);
  const { group } = site.operator!;
  const [left, right] = site.parts;
  // Strings and bigints get a native operator here too.
  const hasNative = site.parts.every((part) => part.guess !== "object");
  const runtime = (...rest: E[]): E =>
    emit.callRuntime(site, [...operands.map((operand) => operand()), ...rest]);
  const testing = (tests: E[]): E => emit.build.conditional(emit.all(tests), answer(), runtime(answer()));

  // The runtime sees to it that the method of `++` returns a value.
  if (group === "update") return runtime();
  if (group === "equality") {
    // vec == b  →  vec && b && has key && (r = vec[key](b))…, since no method of `==` may see null or undefined
    if (left.type === "receiver")
      return testing([...operands.map((operand) => operand()), ...write.askLeftIfItCan()]);
    // a == b  →  a and b are primitives && (r = a == b, 1)
    if (hasNative)
      return testing([
        ...operands.map((operand) => write.isNot(operand, "object")),
        ...write.computeNatively(),
      ]);
    // a == b  →  equals(a, b), as only the runtime survives an object that refuses the look-up
    return runtime();
  }

  if (isPrimitive(left.known)) {
    // 2 * vec  →  vec != null && has reverse && (r = vec[reverse](2))…
    if (right.type === "receiver") return testing(write.askRightIfItCan(write.isObject(1)));
    return testing(whenLeftIsNoObject(write, site, hasNative)!);
  }

  const otherwise = whenLeftIsNoObject(write, site, hasNative);
  if (group === "ordering") {
    // a < b  →  a is an object ? …a[key](b)… or …a[compare](b) < 0… : …
    const whenObject = write.orderByLeft(() => runtime(answer()));
    return emit.build.conditional(
      emit.all(write.isObject(0)),
      whenObject,
      otherwise ? testing(otherwise) : runtime(),
    );
  }

  // a + b  →  a is an object && …a[key](b)…
  if (!otherwise) return testing([...write.isObject(0), ...write.askLeftIfItCan()]);
  // a + b  →  typeof a === "object" ? a !== null && …a[key](b)… : …
  const whenObject = [write.isNotNull(operands[0]), ...write.askLeftIfItCan()];
  return testing([write.either(write.is(operands[0], "object"), whenObject, otherwise)]);
}

/** a / b  →  typeof a === "number" && typeof b === "number" ? a / b : divide(a, b), where no method is expected */
export function computeNumbers<N, E>(emit: Emitter<N, E>, site: Item<N>, operands: Repeatable<E>[]): E {
  const read = (): E[] => operands.map((operand) => operand());
  const areNumbers = emit.all(read().map((operand) => emit.isType(operand, "number")));
  return emit.build.conditional(
    areNumbers,
    nativeOperator(emit.build, site, read()),
    emit.callRuntime(site, read()),
  );
}

/** The tests for a left operand that is not of the type "object". Nothing, if that is left to the runtime. */
function whenLeftIsNoObject<N, E>(
  write: MethodTests<N, E>,
  site: Item<N>,
  hasNative: boolean,
): E[] | undefined {
  const [left, right] = site.parts;

  // a - 1  →  typeof a !== "function" && (r = a - 1, 1)
  if (!right || isPrimitive(right.known)) return hasNative ? write.computeNatively() : undefined;

  // `k * v` is the one common use of a reverse method, so no other unknown pair pays bytes for it.
  const mayScale = site.operator!.token === "*" && !site.isUpdate && left.guess !== "object";
  if (isPrimitive(left.known) || mayScale) {
    // k * b  →  typeof b === "object" ? …b[reverse](k)… : … (r = k * b, 1)
    const isObject = write.is(write.right, "object");
    if (hasNative) return [write.either(isObject, write.askRightIfItCan(), write.computeNatively())];
    return [isObject, ...write.askRightIfItCan()];
  }

  // a - b  →  typeof b !== "object" && … (r = a - b, 1)
  return hasNative ? [write.isNot(write.right, "object"), ...write.computeNatively()] : undefined;
}
