import type { Checked } from "../questions";
import { MOST_NESTED, needsPlan, type Site } from "../site";
import type { Demand } from "./OperandTypes";
import { callsMethod, NATIVE } from "./plan";
import { review } from "./review";
import { Trials } from "./Trials";

/** Gives a program with the views' present texts. It may be the last one again, if none has changed. */
export type Check<N, T> = () => Checked<N, T>;

/** Probes nest as arguments, and the parser recurses into those. */
const DEEPEST_PROBE = 60;
/** A type that depends on itself can make a site go back and forth between two plans. After this many changes, the last stays. */
const MOST_CHANGES = 12;

/**
 * Gives sites their first plans. One check of the probes types chains of any length.
 * Comparisons and assignments are not probed: they would lose their narrowing, and seldom feed another site.
 */
export function draft<N, T>(demands: readonly Demand<N>[], check: Check<N, T>): void {
  const fresh = demands
    .map(({ view, sites }) => ({ view, sites: sites.filter((site) => !view.planned.has(site)) }))
    .filter(({ sites }) => sites.length);
  probe(fresh, check, false);
  for (const { view, sites } of fresh) for (const site of sites) view.planned.add(site);
}

function probe<N, T>(demands: readonly Demand<N>[], check: Check<N, T>, ignoresRefusals: boolean): void {
  if (!demands.length) return;
  for (const { view, sites } of demands) {
    // The checker takes long over a name that lies very deep, and a probe has it look at each many times.
    const buried = new Set<Site<N> | undefined>();
    for (const site of sites.filter(needsPlan).reverse()) {
      if (site.height > MOST_NESTED || buried.has(site)) {
        for (const operand of site.operands) buried.add(operand.site);
        continue;
      }
      const isArithmetic =
        site.notation === "unary" || (site.notation === "binary" && site.operator.group === "arithmetic");
      // A probe looks at every rule, and so would make the one that it is in depend on itself.
      if (view.rules.some(({ start, end }) => start <= site.start && site.end <= end)) continue;
      if (isArithmetic && site.height <= DEEPEST_PROBE && !callsMethod(view.planOf(site)))
        view.setPlan(site, { is: "probe" });
    }
  }
  for (const { view, site, plan } of review(demands, check(), { ignoresRefusals })) view.setPlan(site, plan);
}

/** Checks each plan against the view's own types until none changes. Returns whether any did. */
export function settle<N, T>(given: readonly Demand<N>[], check: Check<N, T>): boolean {
  const demands = given.filter(({ sites }) => sites.length);
  if (!demands.length) return false;
  draft(demands, check);
  const counts = new Map<Site<N>, number>();
  const trials = new Trials<N>();
  let discoveries = 0;
  let hasRestarted = false;
  for (let round = 0; ; round++) {
    const changes = review(demands, check(), { ignoresRefusals: false, trials }).filter(
      ({ site }) => (counts.get(site) ?? 0) < MOST_CHANGES,
    );
    if (!changes.length) {
      if (hasRestarted || !restartLoops(demands, check)) return round > 0;
      hasRestarted = true;
      continue;
    }
    const certain = changes.filter(({ isDoubtful }) => !isDoubtful);
    if (certain.some(({ view, site, plan }) => callsMethod(plan) && !callsMethod(view.planOf(site))))
      discoveries++;
    for (const { view, site, plan } of certain.length ? certain : changes) {
      view.setPlan(site, plan);
      counts.set(site, (counts.get(site) ?? 0) + 1);
    }
    // In `b = a + a; c = b + b; …` each round finds only the next overloaded site. A probe finds them all at once.
    if (discoveries === 2) {
      discoveries = 0;
      probe(demands, check, true);
    }
  }
}

/**
 * In a loop a wrong plan can confirm itself: it makes `sum` of the type `any`, and `any` then calls for that plan. So where
 * a loop has come to an error or to `any`, its sites are probed once more. Returns whether any was.
 */
function restartLoops<N, T>(demands: readonly Demand<N>[], check: Check<N, T>): boolean {
  const suspects = demands.flatMap(({ view, sites }) => {
    const inLoops = sites.filter((site) => site.isInLoop);
    const isLost = (site: Site<N>): boolean =>
      view.planOf(site).is === "undefined" ||
      site.operands.some((operand) => operand.isEvolving && view.anyOperands.has(operand));
    return inLoops.some(isLost) ? { view, sites: inLoops } : [];
  });
  for (const { view, sites } of suspects) {
    for (const site of sites) if (!callsMethod(view.planOf(site))) view.setPlan(site, NATIVE);
  }
  probe(suspects, check, false);
  return suspects.length > 0;
}
