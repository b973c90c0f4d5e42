// The typing rules: which methods a pairing can reach, in the order of the runtime's dispatch.
import type { Checker, Member } from "../checker";
import type { Site } from "../site";

/** A method that may give a site its result. */
export interface Route {
  /** Which operand is asked. */
  readonly owner: 0 | 1;
  readonly key: string;
  /** How the site's value comes from the method's. */
  readonly result: "own" | "truth" | "inPlace";
  /** The operand that goes through the other's `coerce` first. */
  readonly coerced?: 0 | 1;
}

export interface Pairing {
  readonly routes: readonly Route[];
  /** What gives the result if no route does: a route cannot fail, JavaScript has an answer, or it is an error. */
  readonly otherwise: "unreachable" | "primitives" | "string" | "number" | "boolean" | "error";
}

type Shape = Pick<Site<unknown>, "operator" | "notation">;

export function isObject<T>({ category }: Member<T>): boolean {
  return category === "object" || category === "generic";
}

/** Every method that the runtime would look for, before coercion. */
export function candidateRoutes({ operator, notation }: Shape): Route[] {
  const { group, name, reverse, inPlace, token } = operator;
  const routes: Route[] = [{ owner: 0, key: name, result: "own" }];
  if (notation === "compound") routes.unshift({ owner: 0, key: inPlace!, result: "inPlace" });
  if (reverse) routes.push({ owner: 1, key: reverse, result: "own" });
  const basis = group === "ordering" ? "compare" : token === "!=" ? "equals" : undefined;
  if (basis)
    routes.push({ owner: 0, key: basis, result: "truth" }, { owner: 1, key: basis, result: "truth" });
  return routes;
}

/** With `hopeful`, the types are rough, and a method that seems to refuse is kept if nothing else is left. */
export function resolvePairing<N, T>(
  checker: Checker<N, T>,
  site: Shape,
  pair: readonly Member<T>[],
  hopeful: boolean,
): Pairing {
  const { group, token } = site.operator;
  const [left, right] = pair;
  const isAdd = token === "+" && !!right;
  if (isAdd && left.category === "string") return { routes: [], otherwise: "string" };
  if (group === "equality" && (!pair.some(isObject) || pair.some(({ category }) => category === "nullish"))) {
    return { routes: [], otherwise: "boolean" };
  }
  if (!pair.some(isObject)) return { routes: [], otherwise: "primitives" };

  /** True or false, or undefined where only the checker's own inference can tell. */
  const accepts = (owner: 0 | 1, key: string): boolean | undefined => {
    const operand = pair[1 - owner];
    const signatures = checker.signatures(pair[owner].methods.get(key)!);
    const fits = signatures.some(
      ({ parameter, isGeneric }) =>
        !isGeneric && (!operand || !parameter || checker.isAssignable(operand.type, parameter)),
    );
    return fits || (signatures.some(({ isGeneric }) => isGeneric) || !signatures.length ? undefined : false);
  };

  const present = candidateRoutes(site).filter(({ owner, key }) => pair[owner].methods.has(key));
  const routes: Route[] = [];
  for (const route of present) {
    const verdict = accepts(route.owner, route.key);
    if (verdict !== false) routes.push(route);
    if (verdict) return { routes, otherwise: "unreachable" };
  }

  const coerced = pair.findIndex((member) => !isObject(member) && member.category !== "nullish") as
    -1 | 0 | 1;
  const coercer = (1 - coerced) as 0 | 1;
  const canCoerce = coerced !== -1 && pair[coercer].methods.has("coerce");
  if (canCoerce && accepts(coercer, "coerce") !== false) {
    for (const route of candidateRoutes(site)) {
      const isPossible = route.owner === coerced || pair[coercer].methods.has(route.key);
      if (route.result !== "inPlace" && isPossible) routes.push({ ...route, coerced });
    }
  }

  const declines = present.length > 0 || canCoerce;
  const converts = pair.every(
    (member) => !isObject(member) || member.conversion === "builtin" || (member.conversion && !declines),
  );
  let otherwise: Pairing["otherwise"] = "error";
  if (group === "equality" || (group === "ordering" && converts)) otherwise = "boolean";
  else if (isAdd && right.category === "string") otherwise = "string";
  else if (group === "unary" && (converts || (token === "+" && !declines))) otherwise = "number";
  return { routes: hopeful && !routes.length && otherwise === "error" ? present : routes, otherwise };
}
