import type { ResolvedOptions, Rewriting, Syntax } from "../../compiler";
import { findSites } from "./find-sites";
import { callsMethod, guessPlan, NATIVE, type Plan, samePlan } from "./plan/plan";
import { render, type Rendering } from "./render/render";
import { type RuleStatement, writeRule } from "./rules";
import type { Operand, Site, SourceSites } from "./site";

/** One version of a user's file, and how the checker is shown it. */
export class FileView<N> {
  /** The operands that were of the type `any` when they were last checked. */
  readonly anyOperands = new Set<Operand<N>>();
  /** The sites that have had a first plan, from a probe or from an earlier version of the file. */
  readonly planned = new Set<Site<N>>();
  private readonly plans = new Map<Site<N>, Plan>();
  private found: SourceSites<N> | undefined;
  private rendered: Rendering<N> | undefined;

  constructor(
    readonly fileName: string,
    readonly source: string,
    private readonly root: N,
    private readonly syntax: Syntax<N>,
    readonly options: ResolvedOptions,
    /** Tells its rules from those of all other files. Without it they give no types. */
    private readonly ruleId?: string,
  ) {}

  get sites(): readonly Site<N>[] {
    return this.sourceSites.sites;
  }

  get rules(): readonly RuleStatement[] {
    return this.ruleId ? this.sourceSites.rules : [];
  }

  get needsAlarms(): boolean {
    return this.sourceSites.needsAlarms;
  }

  get namesKey(): boolean {
    return this.sourceSites.namesKey;
  }

  private get sourceSites(): SourceSites<N> {
    return (this.found ??= findSites(this.root, this.source, this.syntax, this.options));
  }

  /** Whether the view differs from the user's text. */
  get isRewritten(): boolean {
    return this.plans.size > 0 || this.rules.length > 0;
  }

  get text(): string {
    return this.isRewritten ? this.rendering.text : this.source;
  }

  get rewriting(): Rewriting | undefined {
    if (!this.isRewritten) return undefined;
    const { text, map } = this.rendering;
    return { source: this.source, text, toSource: (position) => map.toSource(position) };
  }

  get rendering(): Rendering<N> {
    return (this.rendered ??= render(
      this.source,
      this.sites,
      (site) => this.planOf(site),
      this.rules.map((rule, index) => [rule, writeRule(rule, this.ruleId!, index)]),
    ));
  }

  planOf(site: Site<N>): Plan {
    return this.plans.get(site) ?? NATIVE;
  }

  setPlan(site: Site<N>, plan: Plan): void {
    if (samePlan(plan, this.planOf(site))) return;
    if (plan.is === "native") this.plans.delete(site);
    else this.plans.set(site, plan);
    this.rendered = undefined;
  }

  /** For a file that no overloading type can reach. It is shown as it is written, and need not be read. */
  dropPlans(): void {
    if (this.isRewritten) this.rendered = undefined;
    this.plans.clear();
  }

  /** For a file whose sites are as good as planned. */
  skipProbe(): void {
    for (const site of this.sites) this.planned.add(site);
  }

  /** Starts from the plans of an earlier version, for the operators in the text that an edit has left. */
  inherit(earlier: FileView<N>): void {
    if (!earlier.planned.size) return;
    // Checking the few new sites as they stand costs less than a probe of the file.
    const isWhole = earlier.planned.size === earlier.sites.length;
    for (const site of this.sites) if (isWhole || !site.isSealed) this.planned.add(site);
    const [before, after] = [earlier.source, this.source];
    const shortest = Math.min(before.length, after.length);
    let [head, tail] = [0, 0];
    while (head < shortest && before[head] === after[head]) head++;
    while (head + tail < shortest && before[before.length - 1 - tail] === after[after.length - 1 - tail])
      tail++;

    const byToken = new Map(this.sites.map((site) => [site.token.start, site]));
    for (const old of earlier.sites) {
      const { token, operator, notation } = old;
      const moved =
        token.start < head ? 0 : token.start >= before.length - tail ? after.length - before.length : NaN;
      const site = byToken.get(token.start + moved);
      if (site?.operator !== operator || site.notation !== notation) continue;
      this.setPlan(site, earlier.planOf(old));
    }
    // A new operator that continues an overloaded expression most likely calls a method too.
    for (const site of this.sites) {
      const inner = site.operands[0].site;
      const isNew = site.token.start >= head && site.token.start < after.length - tail;
      if (isNew && inner && callsMethod(this.planOf(inner))) this.setPlan(site, guessPlan(site, true));
    }
  }

  /** The nodes of operands in the view's own tree. Half-written code may leave one without. */
  locate(operands: readonly Operand<N>[], viewRoot: N): Map<Operand<N>, N> {
    const nodes = new Map<Operand<N>, N>();
    if (viewRoot === this.root) {
      for (const operand of operands) if (operand.start < operand.end) nodes.set(operand, operand.node);
      return nodes;
    }
    const { syntax } = this;
    const spans = this.rendering.operands;
    const wanted = operands
      .flatMap((operand) => (spans.has(operand) ? { operand, span: spans.get(operand)! } : []))
      .sort((a, b) => a.span.end - b.span.end);
    // Each node is given the operands that end in it, as a range of `wanted`. The rest of the tree is not entered.
    const pending = [{ node: viewRoot, from: 0, to: wanted.length }];
    for (let next = pending.pop(); next; next = pending.pop()) {
      let { from } = next;
      const { to } = next;
      syntax.forEachChild(next.node, (node) => {
        const [first, end] = [from, syntax.end(node)];
        for (; from < to && wanted[from].span.end <= end; from++) {
          const { operand, span } = wanted[from];
          if (span.end === end && !nodes.has(operand) && syntax.start(node, viewRoot) === span.start)
            nodes.set(operand, node);
        }
        if (from > first) pending.push({ node, from: first, to: from });
      });
    }
    return nodes;
  }
}
