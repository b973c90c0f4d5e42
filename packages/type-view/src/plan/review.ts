import type { Checked, Checker, Member } from "../checker";
import type { FileView } from "../FileView";
import type { Site } from "../site";
import { OperandTypes } from "./OperandTypes";
import {
  callsMethod,
  guessPlan,
  isOverloaded,
  NATIVE,
  operandType,
  type Plan,
  planSite,
  samePlan,
} from "./plan";
import { candidateRoutes } from "./routes";

/** The checker recurses into a chain of calls, so a view can only hold one so long. */
export const MOST_NESTED = 400;

export interface Change<N> {
  readonly site: Site<N>;
  readonly plan: Plan;
  /** Whether it only follows from an operand that is `any`, which a wrong plan elsewhere can cause. */
  readonly isDoubtful: boolean;
}

/** What one review has found out about a site. The site whose operand it is builds on that. */
interface Finding {
  readonly plan: Plan;
  /** How many rewritten sites deep it goes. */
  readonly depth: number;
  /** Whether it is computed from `any`. TypeScript calls `anything * 2` a number, though it may be anything. */
  readonly isFromAny: boolean;
}

const NO_SITE: Finding = { plan: NATIVE, depth: 0, isFromAny: false };

/** Plans sites from their operands' types in a program, and returns the plans that differ from the view's. */
export function review<N, T>(
  view: FileView<N>,
  sites: readonly Site<N>[],
  checked: Checked<N, T>,
  hopeful: boolean,
): Change<N>[] {
  const { checker } = checked;
  const types = new OperandTypes(view, sites, checked);
  const findings = new Map<Site<N> | undefined, Finding>();
  const changes: Change<N>[] = [];

  for (const site of sites) {
    const current = view.planOf(site);
    const inner = site.operands.map((operand) => findings.get(operand.site) ?? NO_SITE);
    const operands = site.operands.map((operand) => types.overloadable(operand));

    const limited = limitDepth(choosePlan(checker, site, types, inner, hopeful), inner);
    let { plan } = limited;
    if (site.operands.some((operand) => types.isLost(operand)))
      plan = current.is === "probe" ? NATIVE : current;

    const hasAny = operands.some(isAny);
    const isFromAny = computes(site, operands) && (hasAny || inner.some((each) => each.isFromAny));
    findings.set(site, { plan, depth: limited.depth, isFromAny });
    operands.forEach((members, index) => {
      const receives = callsMethod(plan) && isReceiver(checker, site, index, members);
      view.operandTypes.set(site.operands[index].node, receives ? "receiver" : operandType(members));
    });
    if (!samePlan(plan, current)) changes.push({ site, plan, isDoubtful: hasAny && callsMethod(current) });
  }
  return changes;
}

function choosePlan<N, T>(
  checker: Checker<N, T>,
  site: Site<N>,
  types: OperandTypes<N, T>,
  inner: readonly Finding[],
  hopeful: boolean,
): Plan {
  const operands = site.operands.map((operand) => types.overloadable(operand));

  // a + b + c, when a + b has just turned out to be overloaded  →  a[add](b)[add](c), until the next round tells
  const stale = site.operands.findIndex(
    (operand, index) => types.isNativeSite(operand) && inner[index].plan.is !== "native",
  );
  if (stale >= 0) return guessPlan(site, stale === 0 || isOverloaded(operands[0]));

  // vec + b  →  vec[add](b), or whatever else the two types call for
  if (operands.some(isOverloaded)) {
    const members = site.operands.map((operand, index) =>
      inner[index].isFromAny ? [] : types.members(operand),
    );
    return planSite(checker, site, members, hopeful);
  }

  // (vec + anything) * 2  →  any(any(vec, anything), 2)
  const continuesRewrite = inner.some(({ plan }) => plan.is !== "native");
  if (continuesRewrite && computes(site, operands) && operands.some(isAny)) return { is: "any" };

  // n * 2  →  n * 2
  return NATIVE;
}

/** The first site that is too deep gets an error, and those around it stay as they are written. */
function limitDepth(plan: Plan, inner: readonly Finding[]): Pick<Finding, "plan" | "depth"> {
  const below = Math.max(...inner.map(({ depth }) => depth));
  if (below > MOST_NESTED) return { plan: NATIVE, depth: below + 1 };
  if (plan.is === "native") return { plan, depth: below };
  return { plan: below === MOST_NESTED ? { is: "tooDeep" } : plan, depth: below + 1 };
}

function isAny<T>(members: readonly Member<T>[]): boolean {
  return members.some(({ category }) => category === "any");
}

/** Whether an operand is an object whose class has its side's own method. */
function isReceiver<N, T>(
  checker: Checker<N, T>,
  site: Site<N>,
  index: number,
  members: readonly Member<T>[],
): boolean {
  const keys = candidateRoutes(site)
    .filter(({ owner, result }) => owner === index && result !== "truth")
    .map(({ key }) => key);
  // An optional method has no signatures.
  const hasMethod = ({ methods }: Member<T>): boolean =>
    keys.some((key) => methods.has(key) && checker.signatures(methods.get(key)!)[0]?.isInClass);
  return operandType(members) === "object" && members.every(hasMethod);
}

/** Whether a site is arithmetic, other than `+` with a string or unary `+`, whose types TypeScript has right. */
function computes<N, T>(
  { operator, notation }: Site<N>,
  operands: readonly (readonly Member<T>[])[],
): boolean {
  if (notation === "unary") return operator.token !== "+";
  const joinsText = operator.token === "+" && operands.some((members) => operandType(members) === "string");
  return operator.group === "arithmetic" && !joinsText;
}
