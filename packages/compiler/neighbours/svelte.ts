// A component is rewritten after Svelte has compiled it, and Svelte has turned some operators into calls by then.
import type { Item } from "../analyse/Item";
import { importCalledBy } from "../analyse/members";
import type { Emitter } from "../lower/Emitter";
import { binaryOperators, unaryOperators } from "../operators";

const SVELTE = "svelte/internal/client";
const HELPER = /^(equals|update(?<isPrefix>_pre)?(?<holder>_prop|_store)?)$/;

export function mayHoldOperatorCall(code: string): boolean {
  return code.includes(SVELTE);
}

/** Whether a node is Svelte's own call for `==`, `!=`, `++` or `--`. */
export function isOperatorCall<N>(item: Item<N>): boolean {
  const imported = importCalledBy(item);
  return (
    imported?.source === SVELTE &&
    HELPER.test(imported.name) &&
    item.place.enabled &&
    item.parts[0].shape.is === "member"
  );
}

export function isEqualityCall<N>(item: Item<N>): boolean {
  return importCalledBy(item)?.name === "equals" && isOperatorCall(item);
}

export function lowerOperatorCall<N, E>(emit: Emitter<N, E>, call: Item<N>): E {
  const { build } = emit;
  const [callee, ...given] = call.parts;
  const operands = (count: number): E[] => given.slice(0, count).map(({ node }) => build.keep(node));
  const { name } = importCalledBy(call)!;

  // $.equals(a, b)  →  equals(a, b), and $.equals(a, b, false)  →  notEquals(a, b)
  if (name === "equals")
    return build.call(emit.functionOf(call, binaryOperators.get(given[2] ? "!=" : "==")!), operands(2));

  // $.update(state, -1)  →  ((s, t) => (t = decrement.postfix($.get(s)), $.set(s, t[1]), t[0]))(state)
  const { isPrefix, holder } = HELPER.exec(name)!.groups!;
  const count = holder === "_store" ? 2 : 1;
  const names = ["s", "t"].map((suffix) => emit.prefix + suffix);
  const [source, pair] = names.map((each) => (): E => build.name(each));
  const svelte = (helper: string, ...rest: E[]): E =>
    build.call(build.member(build.copy(callee.parts[0].node), helper), rest);
  const part = (index: number): E => build.index(pair(), build.literal(index));

  // A store's value is its second argument, and a prop is a function that reads or writes it.
  let [read, write] = [pair(), svelte("store_set", source(), part(1))];
  if (holder === "_prop") [read, write] = [build.call(source(), []), build.call(source(), [part(1)])];
  if (!holder) [read, write] = [svelte("get", source()), svelte("set", source(), part(1))];
  const postfix = build.member(
    emit.functionOf(call, unaryOperators.get(given[count] ? "--" : "++")!),
    "postfix",
  );
  const body = build.sequence([emit.save(pair, build.call(postfix, [read])), write, part(isPrefix ? 1 : 0)]);
  return build.call(build.arrow(names, body), operands(count));
}
