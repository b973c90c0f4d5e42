import type { Checker } from "../questions";
import type { Site } from "../site";
import type { OperandTypes } from "./OperandTypes";
import { faultOfPassingOver, faultOfResult } from "./pairing";
import { isOverloaded, mayCallRight, type Plan } from "./plan";
import { candidateRoutes, type Fault, type Route } from "./routes";

/**
 * An operand such as `[1, 2]` or `(n) => n` has its type only once it is passed to a method. So the other
 * operand's methods are tried on it in the order of dispatch, one a round, until the checker accepts one.
 */
export class Trials<N> {
  /** How many of a site's methods have refused. */
  private readonly refusals = new Map<Site<N>, number>();

  /** `plain` is the plan that the operands' present types give. */
  plan<T>(
    checker: Checker<N, T>,
    site: Site<N>,
    types: OperandTypes<N, T>,
    current: Plan,
    plain: Plan,
  ): Plan {
    const argument = argumentOf(site, types);
    if (argument === undefined || plain.is === "any") return plain;
    const operand = site.operands[argument];
    const owners = types.members(site.operands[1 - argument]);
    const routes = candidateRoutes(site).filter(
      ({ owner, key }) => owner !== argument && owners.every(({ methods }) => methods.get(key)?.declared),
    );
    const isOn = (plan: Plan, route: Route | undefined): boolean =>
      plan.is === "call" && plan.owner === route?.owner && plan.key === route.key;

    let refused = this.refusals.get(site) ?? 0;
    const isTrying = current.is === "call" && !!current.isTrial;
    if (
      !isTrying &&
      !refused &&
      (isOn(plain, routes[0]) || (operand.context === "maybe" && plain.is !== "undefined"))
    )
      return plain;
    const wasTried = isOn(current, routes[refused]);
    const isLookAlike = (route: Route): boolean =>
      owners.some(({ methods }) =>
        types.members(operand).some((each) => checker.isLookAlike(methods.get(route.key)!, each)),
      );
    if (wasTried && (!types.isAccepted(operand) || isLookAlike(routes[refused])))
      this.refusals.set(site, ++refused);

    const route = routes[refused];
    // With none left, the checker's own error about the argument says the most.
    if (!route)
      return routes.length && plain.is === "undefined" && !plain.fault && !isLookAlike(routes[0])
        ? { is: "call", ...routes[0] }
        : plain;
    if (!isOn(current, route) && !this.faults.has(site)) return { is: "call", ...route, isTrial: true };

    const [given] = types.members(operand);
    const faults = owners.flatMap((owner) => [
      ...routes
        .slice(0, refused)
        .map((each) => faultOfPassingOver(checker, { route: each, owner, operand: given })),
      faultOfResult(checker, route, owner),
    ]);
    const fault = this.faults.get(site) ?? faults.find(Boolean);
    if (!fault) return { is: "call", ...route, isTrial: true };
    this.faults.set(site, fault);
    return { is: "undefined", fault };
  }

  /** A site that is shown as an error no longer gives its operand the type with which the fault was found. */
  private readonly faults = new Map<Site<N>, Fault>();
}

/** Which operand may need a parameter's type. */
function argumentOf<N, T>(site: Site<N>, types: OperandTypes<N, T>): 0 | 1 | undefined {
  const [left, right] = site.operands;
  if (!right) return undefined;
  if (isOverloaded(types.members(left))) return right.context === "never" ? undefined : 1;
  return left.context !== "never" && mayCallRight(site) ? 0 : undefined;
}
