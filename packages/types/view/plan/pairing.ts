// What one pairing of types does: the methods that it reaches, in the order of the runtime's dispatch.
import { type Checker, isObject, type Member, type Method, type Signature } from "../questions";
import type { Site } from "../site";
import { candidateRoutes, type Fault, type Pairing, type Route, type RuleRoute } from "./routes";

type Shape = Pick<Site<unknown>, "operator" | "notation">;

/** With `ignoresRefusals`, the types are rough, and a method that seems to refuse is kept if nothing else is left. */
export function resolvePairing<N, T>(
  checker: Checker<N, T>,
  site: Shape,
  pair: readonly Member<T>[],
  ignoresRefusals: boolean,
): Pairing {
  const { group, name } = site.operator;
  if (name === "add" && pair[0].category === "string") return { routes: [], otherwise: "string" };
  if (group === "equality" && (!pair.some(isObject) || pair.some(({ category }) => category === "nullish"))) {
    return { routes: [], otherwise: "boolean" };
  }
  if (!pair.some(isObject)) return { routes: [], otherwise: "primitives" };

  const present = candidateRoutes(site).filter(({ owner, key }) => pair[owner].methods.has(key));
  const search: Search<T> = { routes: [], rules: [], passedOver: [] };
  const isCertain = tryRoutes(checker, present, pair, search) || tryCoercion(checker, site, pair, search);
  const otherwise = isCertain
    ? "unreachable"
    : nativeResult(site, pair, search.routes.length + search.passedOver.length > 0);

  const { routes, rules } = search;
  if (!routes.length && otherwise === "error") {
    const declared = present.filter(({ owner, key }) => pair[owner].methods.get(key)!.declared);
    return { routes: ignoresRefusals ? declared : [], otherwise };
  }
  return {
    routes,
    rules,
    otherwise,
    fault: ignoresRefusals ? undefined : findFault(checker, site, pair, search),
  };
}

/** A method, and the operand that it is asked about. */
interface Question<T> {
  readonly route: Route;
  readonly owner: Member<T>;
  readonly operand: Member<T> | undefined;
}

interface Search<T> {
  /** The methods that may take the operand. */
  readonly routes: Route[];
  readonly rules: RuleRoute[];
  /** Those that do not, and that the run time asks all the same. */
  readonly passedOver: Question<T>[];
}

/** The signature that takes an operand, or `"maybe"` where only the checker's own inference can tell. */
function signatureFor<N, T>(
  checker: Checker<N, T>,
  { route, owner, operand }: Question<T>,
): Signature<T> | "maybe" | undefined {
  const method = owner.methods.get(route.key)!;
  if (!method.declared || (operand && checker.isLookAlike(method, operand))) return undefined;
  const signatures = checker.signatures(method);
  const takes = (parameter: T): boolean =>
    !operand ||
    checker.isAssignable(operand.type, parameter) ||
    (!!operand.variable && checker.isAssignable(operand.variable, parameter));
  const callable = signatures.filter(({ needsTwo }) => !needsTwo);
  const fit = callable.find(({ parameter, isGeneric }) => !isGeneric && (!parameter || takes(parameter)));
  return fit ?? (callable.some(({ isGeneric }) => isGeneric) || !signatures.length ? "maybe" : undefined);
}

/** Adds routes to the search up to the first that certainly takes its operand. Returns whether one does. */
function tryRoutes<N, T>(
  checker: Checker<N, T>,
  routes: readonly Route[],
  pair: readonly Member<T>[],
  search: Search<T>,
): boolean {
  for (const route of routes) {
    const question = { route, owner: pair[route.owner], operand: pair[1 - route.owner] };
    const signature = signatureFor(checker, question);
    const { rules } = question.owner.methods.get(route.key)!;
    const rule = rules.find((each) => !question.operand || each.takes(question.operand));
    if (rule && (rule.isFirst || !signature)) {
      search.rules.push({ ...route, call: rule.call });
      return true;
    }
    if (signature) search.routes.push(route);
    else search.passedOver.push(question);
    if (signature && signature !== "maybe") return true;
  }
  return false;
}

/** a + 1  →  a + a[coerce](1) */
function tryCoercion<N, T>(
  checker: Checker<N, T>,
  site: Shape,
  pair: readonly Member<T>[],
  search: Search<T>,
): boolean {
  const coerced = pair.findIndex((member) => !isObject(member) && member.category !== "nullish") as
    -1 | 0 | 1;
  const coercer = (1 - coerced) as 0 | 1;
  if (coerced === -1 || !pair[coercer].methods.has("coerce")) return false;
  const question: Question<T> = {
    route: { owner: coercer, key: "coerce", result: "own" },
    owner: pair[coercer],
    operand: pair[coerced],
  };
  const signature = signatureFor(checker, question);
  if (!signature) {
    search.passedOver.push(question);
    return false;
  }

  const routes = candidateRoutes(site)
    .filter(({ result }) => result !== "inPlace")
    .map((route) => ({ ...route, coerced }));
  const converted = signature === "maybe" ? [] : checker.members(signature.result());
  if (converted.length === 1 && isObject(converted[0])) {
    const after = pair.with(coerced, converted[0]);
    return tryRoutes(
      checker,
      routes.filter(({ owner, key }) => after[owner].methods.has(key)),
      after,
      search,
    );
  }
  search.routes.push(
    ...routes.filter(({ owner, key }) => owner === coerced || pair[coercer].methods.has(key)),
  );
  return false;
}

/** What JavaScript's own operator gives, where step 5 of the dispatch allows it. */
function nativeResult<T>(
  { operator }: Shape,
  pair: readonly Member<T>[],
  wasAsked: boolean,
): Pairing["otherwise"] {
  const { group, name } = operator;
  const converts = pair.every(
    (member) => !isObject(member) || member.conversion === "builtin" || (member.conversion && !wasAsked),
  );
  if (group === "equality" || (group === "ordering" && converts)) return "boolean";
  if (name === "add" && pair[1].category === "string") return "string";
  if (group === "unary" && (converts || (name === "unaryPlus" && !wasAsked))) return "number";
  return "error";
}

function findFault<N, T>(
  checker: Checker<N, T>,
  { operator }: Shape,
  pair: readonly Member<T>[],
  { routes, rules, passedOver }: Search<T>,
): Fault | undefined {
  // With no other method to reach, an `equals` that answers false for a stranger gives what the types say.
  const isHarmless = ({ route, owner }: Question<T>): boolean =>
    operator.group === "equality" &&
    !routes.length &&
    !rules.length &&
    (route.key === "coerce" ||
      route.result === "truth" ||
      returnsOnly(checker, owner.methods.get(route.key)!, ["boolean"]));
  const fault = passedOver
    .filter((each) => !isHarmless(each))
    .map((each) => faultOfPassingOver(checker, each))
    .find(Boolean);
  return fault ?? routes.map((route) => faultOfResult(checker, route, pair[route.owner])).find(Boolean);
}

export function faultOfPassingOver<N, T>(
  checker: Checker<N, T>,
  { route: { key }, owner, operand }: Question<T>,
): Fault | undefined {
  if (!operand || checker.mayDecline(owner.methods.get(key)!)) return undefined;
  return {
    is: "passedOver",
    key,
    owner: checker.print(owner.type),
    other: checker.print(operand.type, true),
  };
}

export function faultOfResult<N, T>(
  checker: Checker<N, T>,
  { key }: Route,
  owner: Member<T>,
): Fault | undefined {
  const method = key === "compare" ? owner.methods.get(key) : undefined;
  if (!method || returnsOnly(checker, method, ["number", "bigint", "any"])) return undefined;
  const results = checker.signatures(method).map((signature) => checker.print(signature.result()));
  return {
    is: "notANumber",
    key,
    owner: checker.print(owner.type),
    other: [...new Set(results)].join(" | "),
  };
}

export function returnsOnly<N, T>(
  checker: Checker<N, T>,
  method: Method<T>,
  categories: readonly Member<T>["category"][],
): boolean {
  const results = checker.signatures(method).flatMap((signature) => checker.members(signature.result()));
  return results.every(({ category }) => categories.includes(category));
}
