import { type Checker, isObject, isPrimitiveMember, type Member } from "../questions";
import type { Site } from "../site";
import { type Group, groupMembers, writeCases } from "./cases";
import { resolvePairing, returnsOnly } from "./pairing";
import { mayCallRight, NATIVE, operandType, type Plan } from "./plan";
import { candidateRoutes, type Pairing, type Route } from "./routes";

/** The members of each operand's type. An operand that is computed from `any` has none. */
export type Operands<T> = readonly (readonly Member<T>[])[];

/** The most overloads that the types behind a `"members"` plan can see. */
const MOST_OVERLOADS = 4;

/** Plans a site of which an operand's type has operator methods. For `ignoresRefusals`, see `resolvePairing`. */
export function planSite<N, T>(
  checker: Checker<N, T>,
  site: Site<N>,
  operands: Operands<T>,
  ignoresRefusals: boolean,
): Plan {
  if (operands.some(isUntyped)) return planUntyped(checker, site, operands);

  const order = candidateRoutes(site);
  const resolve = (lefts: readonly Member<T>[], rights: readonly Member<T>[] | undefined): Pairing[] => {
    const pairs = lefts.flatMap((left) => rights?.map((right) => [left, right]) ?? [[left]]);
    return pairs.map((pair) => resolvePairing(checker, site, pair, ignoresRefusals));
  };
  const pairings = resolve(operands[0], operands[1]);

  // vec - vec  →  undefinedPairing(vec, vec)
  if (pairings.some((pairing) => !asksMethod(pairing) && pairing.otherwise === "error"))
    return { is: "undefined" };
  const fault = pairings.find((pairing) => pairing.fault)?.fault;
  if (fault) return { is: "undefined", fault };
  // vec + "!"  →  vec + "!"
  if (!pairings.some(asksMethod)) return NATIVE;

  const merged = merge(order, pairings);
  const narrowing = narrowingOf(checker, site, operands, merged.routes);
  // vec + b  →  vec[add](b), and 2 * vec  →  vec[reverseMultiply](2)
  if (isOneCall(checker, site, operands, merged, pairings))
    return { is: "call", ...merged.routes[0], narrowing };

  const asksInPlace = ({ routes, rules = [] }: Pairing): boolean =>
    routes.length + rules.length > 0 &&
    [...routes, ...rules].every(({ key }) => key === site.operator.inPlace);
  const isInPlace = pairings.every(asksInPlace) || undefined;

  // The checker types a loop in passes, and would fix a function's parameters at the first, when a union is partial.
  // for (…) t = t * 2 + d  →  members_add(members_multiply(t, 2), d)
  if (site.isInLoop && !merged.rules?.length && typesCanTell(checker, site, operands, merged.routes))
    return { is: "members", routes: merged.routes, isInPlace };
  const groups = operands.map(groupMembers);
  const isInline =
    site.isInLoop &&
    site.operands.every(
      (operand, index) => operand.isCopyable && (operand.isReference || groups[index].length === 1),
    );

  // t + d  →  pair(t, d, (_l, _r) => typeof _l === "number" ? _r[reverseAdd](_l) : _l[add](_r))
  const pairingOf = ([left, right]: Group<T>[]): Pairing =>
    merge(order, resolve(left.members, right?.members));
  const isUniform = (sides: Group<T>[]): boolean => {
    const members = sides.map((side) => side.members);
    const each = resolve(members[0], members[1]);
    return (
      each.every(({ routes }) => !routes.length) || takesWhole(checker, members, merge(order, each), each)
    );
  };
  return {
    is: "cases",
    body: writeCases(site, groups, pairingOf, isUniform),
    isInline,
    narrowing,
    isInPlace,
  };
}

function asksMethod({ routes, rules }: Pairing): boolean {
  return routes.length > 0 || !!rules?.length;
}

function isUntyped<T>(members: readonly Member<T>[]): boolean {
  return !members.length || members.some(({ category }) => category === "any");
}

/** `any` may meet any method, so the result is `any` unless every one gives what JavaScript would. */
function planUntyped<N, T>(
  checker: Checker<N, T>,
  { operator, notation }: Site<N>,
  operands: Operands<T>,
): Plan {
  if (operator.name === "add" && operandType(operands[0]) === "string") return NATIVE;
  const isInPlace =
    !isUntyped(operands[0]) && operands[0].every(({ methods }) => methods.has(operator.inPlace!));
  if (notation === "compound" && isInPlace) return { is: "any", isInPlace };
  if (operator.group !== "equality") return { is: "any" };
  const methods = operands.flat().flatMap((member) => member.methods.get(operator.name) ?? []);
  return methods.every((method) => returnsOnly(checker, method, ["boolean"])) ? NATIVE : { is: "any" };
}

function isOneCall<N, T>(
  checker: Checker<N, T>,
  site: Site<N>,
  operands: Operands<T>,
  merged: Pairing,
  pairings: readonly Pairing[],
): boolean {
  if (merged.rules?.length) return false;
  const [{ owner, coerced }] = merged.routes;
  return (
    coerced === undefined &&
    (owner === 0 || mayCallRight(site)) &&
    takesWhole(checker, operands, merged, pairings)
  );
}

/** Whether every pairing reaches the same method, and the checker would accept one call of it on the whole types. */
function takesWhole<N, T>(
  checker: Checker<N, T>,
  operands: Operands<T>,
  { routes, otherwise }: Pairing,
  pairings: readonly Pairing[],
): boolean {
  if (routes.length !== 1 || (otherwise !== "unreachable" && otherwise !== "error")) return false;
  if (pairings.some((pairing) => !pairing.routes.length)) return false;
  const [{ owner, key, coerced }] = routes;
  if (coerced !== undefined) return operands.every((members) => members.length === 1);
  const methods = [...new Set(operands[owner].map((member) => member.methods.get(key)!))];
  const signatures = methods.map((method) => checker.signatures(method));
  const others = operands[1 - owner] ?? [];
  // The checker combines the methods of a union only if at most one has overloads, and none has type parameters.
  const overloaded = signatures.filter((each) => each.length > 1);
  if (methods.length > 1) {
    const isSimple = signatures.every((each) => each.length && !each.some(({ isGeneric }) => isGeneric));
    return isSimple && overloaded.length <= (others.length > 1 ? 0 : 1);
  }
  // Nor does it try the members of a union against overloads one by one.
  const variables = new Set(others.map(({ variable, type }) => variable ?? type));
  if (others.length <= 1 || signatures[0].length === 1) return true;
  const [whole] = variables;
  return (
    variables.size === 1 &&
    signatures[0].some(({ parameter }) => !!parameter && checker.isAssignable(whole, parameter))
  );
}

/** Whether conditional types can work out a site's result. They see no type variables, and few overloads. */
function typesCanTell<N, T>(
  checker: Checker<N, T>,
  { operator }: Site<N>,
  operands: Operands<T>,
  routes: readonly Route[],
): boolean {
  const members = operands.flat();
  if (operator.group === "ordering" || operator.group === "equality") return false;
  if (members.some(({ category, variable }) => category === "generic" || variable)) return false;
  const convertsToItself = ({ methods, type }: Member<T>): boolean =>
    !methods.has("coerce") ||
    checker.signatures(methods.get("coerce")!).every((each) => each.result() === type);
  const isPlain = ({ key, result, coerced }: Route): boolean => {
    const signatures = members.flatMap(({ methods }) =>
      methods.has(key) ? [checker.signatures(methods.get(key)!)] : [],
    );
    const isSimple = signatures.every(
      (each) => each.length <= MOST_OVERLOADS && !each.some(({ isGeneric }) => isGeneric),
    );
    return isSimple && result === "own" && (coerced === undefined || members.every(convertsToItself));
  };
  return routes.every(isPlain);
}

/** a == b  →  a[equals](b) && a != null || a == b, which narrows `a` as far as is true of both ways. */
function narrowingOf<N, T>(
  checker: Checker<N, T>,
  site: Site<N>,
  operands: Operands<T>,
  routes: readonly Route[],
): string[] | undefined {
  if (site.operator.group !== "equality" || !site.operands.every(({ isCopyable }) => isCopyable))
    return undefined;
  if (
    !site.operands.some(
      ({ isReference }, index) =>
        isReference && !operands[index].every(isObject) && operands[index].length > 1,
    )
  )
    return undefined;
  const givesBoolean = ({ owner, key, result }: Route): boolean =>
    result === "truth" ||
    operands[owner].every(
      ({ methods }) => !methods.has(key) || returnsOnly(checker, methods.get(key)!, ["boolean"]),
    );
  if (!routes.every(givesBoolean)) return undefined;

  return operands.flatMap((members, index) => {
    const name = index ? "_r" : "_l";
    // No method sees null or undefined, and a primitive is seen only by one of the other operand's.
    const meetsObject = operands[1 - index].some(isObject);
    const categories = new Set(members.filter(isPrimitiveMember).map(({ category }) => category));
    return [...categories].flatMap((category) => {
      if (category === "nullish") return `${name} != null`;
      return meetsObject ? [] : `typeof ${name} !== "${category}"`;
    });
  });
}

/** One pairing that covers several. Its routes keep the order of dispatch. */
function merge(order: readonly Route[], pairings: readonly Pairing[]): Pairing {
  if (pairings.length === 1) return pairings[0];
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
  const rules = pairings.flatMap((pairing) => pairing.rules ?? []);
  return { routes: [...byRank].sort(([a], [b]) => a - b).map(([, route]) => route), rules, otherwise };
}
