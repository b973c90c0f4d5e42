import type { FileView } from "../FileView";
import { type Checked, type Checker, isObject, type Member } from "../questions";
import { MOST_NESTED, type Site } from "../site";
import { type Demand, OperandTypes } from "./OperandTypes";
import { callsMethod, guessPlan, isOverloaded, NATIVE, operandType, type Plan, samePlan } from "./plan";
import { type Operands, planSite } from "./plan-site";
import { candidateRoutes } from "./routes";
import type { Trials } from "./Trials";

export interface Change<N> {
  readonly view: FileView<N>;
  readonly site: Site<N>;
  readonly plan: Plan;
  /** Whether its only cause is an operand of the type `any`. A wrong plan elsewhere can cause that, so it waits. */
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

interface Round<N> {
  /** Whether a method is chosen even if its parameter does not take the operand. A probe's types are only rough. */
  readonly ignoresRefusals: boolean;
  /** A probe has none: it gives no operand the type of a parameter. */
  readonly trials?: Trials<N>;
}

const NO_SITE: Finding = { plan: NATIVE, depth: 0, isFromAny: false };

/** More would save few round trips, and hold more in memory. */
const FILES_AT_ONCE = 100;

/** Plans sites from their operands' types in a program, and returns the plans that differ from the views'. */
export function review<N, T>(
  demands: readonly Demand<N>[],
  checked: Checked<N, T>,
  round: Round<N>,
): Change<N>[] {
  const changes: Change<N>[][] = [];
  for (let from = 0; from < demands.length; from += FILES_AT_ONCE)
    for (const types of OperandTypes.ofEach(demands.slice(from, from + FILES_AT_ONCE), checked))
      changes.push(reviewFile(types, checked.checker, round));
  return changes.flat();
}

function reviewFile<N, T>(types: OperandTypes<N, T>, checker: Checker<N, T>, round: Round<N>): Change<N>[] {
  const { view, sites } = types;
  const findings = new Map<Site<N> | undefined, Finding>();
  const changes: Change<N>[] = [];

  for (const site of sites) {
    const current = view.planOf(site);
    const inner = site.operands.map((operand) => findings.get(operand.site) ?? NO_SITE);
    const operands = site.operands.map((operand) => types.overloadable(operand));

    const limited = limitDepth(inner, () => choosePlan(checker, site, types, inner, current, round));
    let { plan } = limited;
    if (site.operands.some((operand) => types.isLost(operand)))
      plan = current.is === "probe" ? NATIVE : current;

    const hasAny = operands.some(isAny);
    const isFromAny = computes(site, operands) && (hasAny || inner.some((each) => each.isFromAny));
    findings.set(site, { plan, depth: limited.depth, isFromAny });
    for (const [index, operand] of site.operands.entries()) {
      if (isAny(operands[index])) view.anyOperands.add(operand);
      else view.anyOperands.delete(operand);
    }
    if (!samePlan(plan, current))
      changes.push({ view, site, plan, isDoubtful: hasAny && callsMethod(current) });
  }
  return changes;
}

function choosePlan<N, T>(
  checker: Checker<N, T>,
  site: Site<N>,
  types: OperandTypes<N, T>,
  inner: readonly Finding[],
  current: Plan,
  { ignoresRefusals, trials }: Round<N>,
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
      inner[index].isFromAny || types.isFromAny(operand) ? [] : types.members(operand),
    );
    const plain = planSite(
      checker,
      site,
      members,
      ignoresRefusals || (!trials && site.operands.some(({ context }) => context === "always")),
    );
    const plan = trials?.plan(checker, site, types, current, plain) ?? plain;
    if (plan.is !== "native") return plan;
  }

  // promise + promise  →  undefinedPairing(promise, promise), whose error has a hint
  if (missesStrayMethod(checker, site, operands)) return { is: "undefined" };

  // (vec + anything) * 2  →  any(any(vec, anything), 2)
  const continuesRewrite = inner.some(({ plan }) => plan.is !== "native");
  if (continuesRewrite && computes(site, operands) && operands.some(isAny)) return { is: "any" };

  // n * 2  →  n * 2
  return NATIVE;
}

/** The first site that is too deep gets an error, and those around it stay as they are written. */
function limitDepth(inner: readonly Finding[], choose: () => Plan): Pick<Finding, "plan" | "depth"> {
  const below = Math.max(...inner.map(({ depth }) => depth));
  if (below > MOST_NESTED) return { plan: NATIVE, depth: below + 1 };
  const plan = choose();
  if (plan.is === "native") return { plan, depth: below };
  return { plan: below === MOST_NESTED ? { is: "tooDeep" } : plan, depth: below + 1 };
}

/** Whether a native operator is wrong here, and an operand has a method that was meant for it. */
function missesStrayMethod<N, T>(checker: Checker<N, T>, site: Site<N>, operands: Operands<T>): boolean {
  const { group, name } = site.operator;
  if (group === "equality" || group === "ordering" || operands.some(isAny)) return false;
  if (name === "add" && operandType(operands[0]) === "string") return false;
  const isValid = group === "unary" || (name === "add" && operandType(operands[1]) === "string");
  return candidateRoutes(site).some(({ owner, key }) =>
    operands[owner].filter(isObject).some(({ type }) => {
      // The run time does call a method whose key the types do not see.
      const stray = checker.strayMethods(type).get(key);
      return stray === "unseenKey" || (!!stray && !isValid);
    }),
  );
}

function isAny<T>(members: readonly Member<T>[]): boolean {
  return members.some(({ category }) => category === "any");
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
