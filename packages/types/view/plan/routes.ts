import { basesOf } from "../../../runtime";
import type { TypedRule } from "../questions";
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

export interface RuleRoute extends Route {
  readonly call: TypedRule<unknown>["call"];
}

/** A method because of which a pairing would not do at run time what its types say. */
export interface Fault {
  /** It is asked first, does not take the operand, and cannot decline; or it is a `compare` that gives no number. */
  readonly is: "passedOver" | "notANumber";
  readonly key: string;
  /** The names of the method's class, and of the type that it is given or returns. */
  readonly owner: string;
  readonly other: string;
}

export interface Pairing {
  readonly routes: readonly Route[];
  /** The rules that answer where no route does. A union may reach several. */
  readonly rules?: readonly RuleRoute[];
  /** What gives the result if no route does: a route cannot fail, JavaScript has an answer, or it is an error. */
  readonly otherwise: "unreachable" | "primitives" | "string" | "number" | "boolean" | "error";
  readonly fault?: Fault;
}

/** Every method that the runtime would look for, before coercion. */
export function candidateRoutes({
  operator,
  notation,
}: Pick<Site<unknown>, "operator" | "notation">): Route[] {
  const { name, reverse, inPlace } = operator;
  const routes: Route[] = [{ owner: 0, key: name, result: "own" }];
  if (notation === "compound") routes.unshift({ owner: 0, key: inPlace!, result: "inPlace" });
  if (reverse) routes.push({ owner: 1, key: reverse, result: "own" });
  for (const key of basesOf(operator))
    routes.push({ owner: 0, key, result: "truth" }, { owner: 1, key, result: "truth" });
  return routes;
}
