import type { OperandType } from "../../../compiler/src";
import type { Checker, Member } from "../checker";
import { HELPER } from "../helpers";
import type { Site } from "../site";
import { type Group, groupMembers, writeCases } from "./cases";
import { candidateRoutes, isObject, type Pairing, resolvePairing, type Route } from "./routes";

/** How a site is written in the view. */
export type Plan =
  /** As the user wrote it; as a probe; as a call that gives `any`; as an error; as an error for its depth. */
  | { readonly is: "native" | "probe" | "any" | "undefined" | "tooDeep" }
  /** As a call of the left operand's method. */
  | { readonly is: "call"; readonly key: string; readonly result: Route["result"] }
  /** As a function of both operands. */
  | { readonly is: "cases"; readonly body: string };

export const NATIVE: Plan = { is: "native" };

export function callsMethod({ is }: Plan): boolean {
  return is === "call" || is === "cases";
}

export function isOverloaded<T>(members: readonly Member<T>[]): boolean {
  return members.some(({ methods }) => methods.size > 0);
}

/** Plans a site of which an operand's type has operator methods. `hopeful`: the types come from a probe. */
export function planSite<N, T>(
  checker: Checker<N, T>,
  site: Site<N>,
  operands: readonly (readonly Member<T>[])[],
  hopeful: boolean,
): Plan {
  const isUntyped = operands.some(
    (members) => !members.length || members.some(({ category }) => category === "any"),
  );
  if (isUntyped) {
    const concatenates =
      site.operator.token === "+" &&
      operands[0].length &&
      operands[0].every(({ category }) => category === "string");
    return concatenates || site.operator.group === "equality" ? NATIVE : { is: "any" };
  }

  // An operand such as `[1, 2]` or `empty()` may fit once the method's parameter gives it a type.
  const isHopeful = hopeful || !!site.operands[1]?.isContextual;
  const order = candidateRoutes(site);
  const pairingOf = ([left, right]: Group<T>[]): Pairing => {
    const pairs = left.members.flatMap((l) => right?.members.map((r) => [l, r]) ?? [[l]]);
    return merge(
      order,
      pairs.map((pair) => resolvePairing(checker, site, pair, isHopeful)),
    );
  };
  const groups = operands.map(groupMembers);
  const pairings = groups[0].flatMap(
    (left) => groups[1]?.map((right) => pairingOf([left, right])) ?? [pairingOf([left])],
  );

  if (pairings.some(({ routes, otherwise }) => !routes.length && otherwise === "error"))
    return { is: "undefined" };
  if (pairings.every(({ routes }) => !routes.length)) return NATIVE;

  const { routes, otherwise } = merge(order, pairings);
  const [{ owner, key, result, coerced }] = routes;
  const isOneCall =
    routes.length === 1 &&
    owner === 0 &&
    coerced === undefined &&
    operands[0].length === 1 &&
    (otherwise === "unreachable" || otherwise === "error") &&
    // The checker does not try the members of a union against overloads one by one.
    (!operands[1] ||
      operands[1].length === 1 ||
      checker.signatures(operands[0][0].methods.get(key)!).length === 1);
  return isOneCall ? { is: "call", key, result } : { is: "cases", body: writeCases(site, groups, pairingOf) };
}

/** One pairing that covers several. Its routes keep the order of dispatch. */
function merge(order: readonly Route[], pairings: readonly Pairing[]): Pairing {
  if (pairings.length === 1) return pairings[0];
  if (pairings.some(({ routes, otherwise }) => !routes.length && otherwise === "error"))
    return { routes: [], otherwise: "error" };
  const rank = ({ owner, key, coerced }: Route): number =>
    order.findIndex((route) => route.owner === owner && route.key === key) +
    (coerced === undefined ? 0 : order.length * (coerced + 1));
  const byRank = new Map(
    pairings.flatMap(({ routes }) => routes.map((route) => [rank(route), route] as const)),
  );
  const outcomes = pairings.map(({ otherwise }) => otherwise);
  const otherwise =
    outcomes.find((each) => each !== "unreachable" && each !== "error") ??
    (outcomes.includes("error") ? "error" : "unreachable");
  return { routes: [...byRank].sort(([a], [b]) => a - b).map(([, route]) => route), otherwise };
}

/** The likeliest plan, so that a chain is not found one link a round. */
export function guessPlan<N>({ operator }: Site<N>, leftIsObject: boolean): Plan {
  if (operator.group === "equality" || operator.group === "ordering") return NATIVE;
  return leftIsObject
    ? { is: "call", key: operator.name, result: "own" }
    : { is: "cases", body: `_r[${HELPER}.$${operator.reverse}](_l)` };
}

export function samePlan(a: Plan, b: Plan): boolean {
  return a === b || JSON.stringify(a) === JSON.stringify(b);
}

/** What the lowering is told of an operand's type. */
export function operandType<T>(members: readonly Member<T>[]): OperandType {
  const categories = new Set(members.map(({ category }) => category));
  if (categories.has("any")) return "any";
  if (!members.length) return "mixed";
  if (members.some(isObject))
    return members.every(({ category }) => category === "object") ? "object" : "mixed";
  const [only] = categories;
  return categories.size === 1 && (only === "number" || only === "bigint" || only === "string")
    ? only
    : "primitive";
}
