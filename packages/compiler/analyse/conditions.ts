// A comparison may be overloaded to give an object, such as a mask. As a condition, that would always be true.
import type { Item } from "./Item";

/** Whether a node's value is taken for true or false. */
export function isCondition<N>(value: Item<N>): boolean {
  for (let item = value, { parent } = item; parent; item = parent, { parent } = item) {
    const { kind, token, parts, shape } = parent;
    const isFirst = parts[0] === item;
    if (token === "!" || shape.condition === item.node) return true;
    if (isFirst && (kind === "conditional" || token === "&&" || token === "||")) return true;
    if (kind === "call") return parts[1] === item && parts[0].name === "Boolean" && parts[0].isGlobal;
    const isLast = parts.at(-1) === item && (kind === "sequence" || token === "," || token === "=");
    if (!isLast && kind !== "wrapper" && kind !== "conditional" && !/^(&&|\|\||\?\?)$/.test(token ?? ""))
      break;
  }
  return false;
}

/** The conditions whose value may come from a comparison's method: such a comparison, or a constant that holds one. */
export function findConditions<N>(
  items: readonly Item<N>[],
  isCall: (item: Item<N>) => boolean,
): Set<Item<N>> {
  const conditions = new Set<Item<N>>();
  for (const item of items) {
    const group = item.isSite && item.operator!.group;
    if (group !== "ordering" && group !== "equality" && !(item.kind === "call" && isCall(item))) continue;
    const constant = item.consumer!.stores?.declaration.constant ? item.consumer!.stores : undefined;
    const uses = constant?.uses.filter(({ place }) => place.enabled) ?? [];
    for (const use of [item, ...uses]) if (isCondition(use)) conditions.add(use);
  }
  return conditions;
}
