import type { Checked, Checker, Member } from "../checker";
import type { FileView } from "../FileView";
import type { Operand, Site } from "../site";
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

/** Plans sites from their operands' types in a program, and returns the plans that differ from the view's. */
export function review<N, T>(
  view: FileView<N>,
  sites: readonly Site<N>[],
  checked: Checked<N, T>,
  hopeful: boolean,
): Change<N>[] {
  const { checker } = checked;
  const operands = sites.flatMap((site) => site.operands);
  const nodes = view.locate(operands, checked.root(view.fileName));
  // A native operator gives no object. Asking about each one in a long chain would take quadratic time.
  const isPlain = ({ site }: Operand<N>): boolean => !!site && view.planOf(site).is === "native";
  const asked = operands.filter((operand) => !isPlain(operand) && nodes.has(operand));
  const types = new Map(
    checker.typesAt(asked.map((operand) => nodes.get(operand)!)).map((type, index) => [asked[index], type]),
  );
  const membersOf = (operand: Operand<N>): readonly Member<T>[] => {
    const node = nodes.get(operand);
    return node === undefined ? [] : checker.members(types.get(operand) ?? checker.typesAt([node])[0]);
  };

  const plans = new Map<Site<N> | undefined, Plan>();
  const depths = new Map<Site<N> | undefined, number>();
  const guessed = new Set<Site<N> | undefined>();
  const changes: Change<N>[] = [];
  for (const site of sites) {
    const current = view.planOf(site);
    const known = site.operands.map((operand) => (isPlain(operand) ? undefined : membersOf(operand)));
    const inner = site.operands.map((operand) => plans.get(operand.site)?.is ?? "native");
    // An operand that has just turned out to be overloaded was typed as native, so the next round must tell.
    const stale = site.operands.findIndex((operand, index) => isPlain(operand) && inner[index] !== "native");
    const isAny = known.some((members) => members?.some(({ category }) => category === "any"));
    // TypeScript calls `anything * 2` a number. Beside an overload it is as unknown as `anything`.
    const hasGuessedOperand = site.operands.some((operand) => guessed.has(operand.site));
    const computes =
      (site.operator.group === "arithmetic" || site.notation === "unary") && !isConversion(known, site);
    if (computes && (isAny || hasGuessedOperand)) guessed.add(site);

    let plan = NATIVE;
    if (stale >= 0) plan = guessPlan(site, stale === 0 || isOverloaded(known[0] ?? []));
    else if (known.some((members) => members && isOverloaded(members))) {
      const members = site.operands.map((operand, index) =>
        guessed.has(operand.site) ? [] : (known[index] ?? membersOf(operand)),
      );
      plan = planSite(checker, site, members, hopeful);
    } else if (computes && isAny && inner.some((is) => is !== "native")) plan = { is: "any" };
    const below = Math.max(...site.operands.map((operand) => depths.get(operand.site) ?? 0));
    depths.set(site, below + Number(plan.is !== "native" || below > MOST_NESTED));
    if (depths.get(site)! > MOST_NESTED) plan = below === MOST_NESTED ? { is: "tooDeep" } : NATIVE;
    // Half-written code may have parsed in another way in the view.
    if (site.operands.some((operand) => operand.start < operand.end && !nodes.has(operand)))
      plan = current.is === "probe" ? NATIVE : current;

    plans.set(site, plan);
    for (const [index, members] of known.entries()) {
      const receives = callsMethod(plan) && isReceiver(checker, site, index, members);
      view.operandTypes.set(site.operands[index].node, receives ? "receiver" : operandType(members ?? []));
    }
    if (!samePlan(plan, current)) changes.push({ site, plan, isDoubtful: isAny && callsMethod(current) });
  }
  return changes;
}

function isReceiver<N, T>(
  checker: Checker<N, T>,
  site: Site<N>,
  index: number,
  members: readonly Member<T>[] = [],
): boolean {
  const keys = candidateRoutes(site)
    .filter(({ owner, result }) => owner === index && result !== "truth")
    .map(({ key }) => key);
  // An optional method has no signatures.
  const hasMethod = ({ methods }: Member<T>): boolean =>
    keys.some((key) => methods.has(key) && checker.signatures(methods.get(key)!)[0]?.isInClass);
  return operandType(members) === "object" && members.every(hasMethod);
}

/** Whether a site is `+` with a string on either side, or unary `+`, whose type TypeScript has right. */
function isConversion<N, T>(
  operands: readonly (readonly Member<T>[] | undefined)[],
  { operator }: Site<N>,
): boolean {
  return (
    operator.token === "+" &&
    (operands.length === 1 || operands.some((members) => operandType(members ?? []) === "string"))
  );
}
