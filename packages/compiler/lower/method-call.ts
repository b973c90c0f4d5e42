// Calls the first method of a site's dispatch from the site's own code, so that the engine learns this site's classes and
// can inline the method. The rest of the dispatch is the runtime's.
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
  const { group, token } = site.operator!;
  const [left, right] = site.parts;
  const read = (): E[] => operands.map((operand) => operand());
  const runtime = (...rest: E[]): E => emit.callRuntime(site, [...read(), ...rest]);
  // Strings and bigints get a native operator here too: arePrimitives(a, b) ? a + b : add(a, b, r)
  const otherwise = (...rest: E[]): E =>
    site.parts.some(({ guess }) => guess === "object")
      ? runtime(...rest)
      : emit.build.conditional(
          emit.build.call(emit.imported(site, "arePrimitives"), read()),
          nativeOperator(emit.build, site, read()),
          runtime(...rest),
        );
  const testing = (tests: E[]): E =>
    emit.build.conditional(emit.all([...write.hasKeys(), ...tests]), answer(), otherwise(answer()));

  // The runtime sees to it that the method of `++` returns a value.
  if (group === "update") return runtime();
  // Only the runtime survives an object that refuses the look-up.
  if (group === "equality" && left.type !== "receiver") return otherwise();
  // vec == b  →  vec && b && has key && (r = vec[key](b))…, since no method of `==` may see null or undefined
  if (group === "equality") return testing([...read(), ...write.askLeft()]);
  // 2 * vec  →  vec is an object && has reverse && (r = vec[reverse](2))…
  if (isPrimitive(left.known)) return testing(write.askRight());
  // a < b  →  a is an object ? …a[key](b)… or …a[compare](b) < 0… : lessThan(a, b)
  if (group === "ordering") {
    const whenObject = write.orderByLeft(() => runtime(answer()));
    return emit.build.conditional(
      emit.all([...write.hasKeys(), ...write.isObject(0)]),
      whenObject,
      otherwise(),
    );
  }

  // `k * v` is the one common use of a reverse method, so no other unknown pair pays bytes for it.
  const mayScale = token === "*" && !site.isUpdate && left.guess !== "object" && !isPrimitive(right.known);
  // a * b  →  a is an object ? …a[key](b)… : …b[reverse](a)…
  if (mayScale)
    return testing([write.either(emit.all(write.isObject(0)), write.askLeft(), write.askRight())]);
  // a + b  →  a is an object && …a[key](b)…
  return testing([...write.isObject(0), ...write.askLeft()]);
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
