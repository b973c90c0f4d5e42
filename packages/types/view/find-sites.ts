import {
  analyse,
  isCondition,
  isNullish,
  type Item,
  needsAlarms,
  operatorAfter,
  type ResolvedOptions,
  type Span,
  spansIn,
  type Syntax,
} from "../../compiler";
import { findRules, mayListRules } from "./rules";
import { MOST_NESTED, type Operand, type Site, type SourceSites } from "./site";

export function findSites<N>(
  root: N,
  text: string,
  syntax: Syntax<N>,
  options: ResolvedOptions,
): SourceSites<N> {
  if (options.scope === "none") return { sites: [], rules: [], namesKey: false, needsAlarms: false };
  const analysis = analyse({ root, text }, syntax, options);
  const finder = new SiteFinder(root, text, syntax, analysis.items);
  for (const item of analysis.items) if (item.isSite) finder.add(item);
  return {
    sites: [...finder.sites.values()],
    rules: mayListRules(text) ? findRules(analysis.items, spansIn({ root, text }, syntax)) : [],
    namesKey: analysis.namesKey,
    needsAlarms: needsAlarms(analysis, text, options),
  };
}

const TAKE_A_KEY = new Set(["name", "this", "member", "call"]);
const LONGEST_COPY = 200;
/** A copy of a site may hold copies itself. */
const TALLEST_COPY = 3;
const LINE_BREAK = /[\r\n\u2028\u2029]/;

class SiteFinder<N> {
  readonly sites = new Map<Item<N>, Site<N>>();
  /** The variables that start as `null`, with no annotation. */
  private readonly startAsNull = new Set<unknown>();
  private readonly startAsLiteral = new Set<unknown>();
  /** The calls of `reduce` with a seed, by the first parameter of their callback. */
  private readonly reductions = new Map<unknown, Span>();

  constructor(
    private readonly root: N,
    private readonly text: string,
    private readonly syntax: Syntax<N>,
    items: readonly Item<N>[],
  ) {
    for (const { node, shape, stores, parts } of items) {
      if (stores && shape.declares && isNullish(parts.at(-1)!)) this.startAsNull.add(stores);
      else if (stores && shape.declares && parts.at(-1)!.kind === "literal") this.startAsLiteral.add(stores);
      if (shape.is !== "call" || parts.length !== 3) continue;
      const [callee, callback] = parts;
      const total = callback.shape.declares?.[0];
      if (total && callee.shape.is === "member" && /^reduce(Right)?$/.test(callee.shape.name ?? ""))
        this.reductions.set(total, { start: syntax.end(callee.parts[0].node), end: syntax.end(node) });
    }
  }

  private spanOf(item: Item<N>): Span {
    // Asking the compiler where each link of a long chain starts would take quadratic time.
    const start = this.sites.get(item)?.start ?? this.syntax.start(item.node, this.root);
    return { start, end: this.syntax.end(item.node) };
  }

  add(item: Item<N>): void {
    const operands = item.parts.map((part) => this.operandOf(part));
    const notation = notationOf(item);
    const isPrefix = notation === "unary" || notation === "prefix";
    const start = isPrefix ? this.spanOf(item).start : operands[0].start;
    const end = this.syntax.end(item.node);
    const tokenStart = isPrefix ? start : operatorAfter(this.text, operands[0].end);
    const isBelowLimit = item.height <= MOST_NESTED;
    this.sites.set(item, {
      start,
      end,
      operator: item.operator!,
      token: { start: tokenStart, end: tokenStart + item.token!.length },
      notation,
      operands,
      isInLoop: item.place.stretch.kind === "loop",
      startsStatement: startsStatement(item),
      isCondition: isCondition(item),
      mayReorder: !item.assignsVariable,
      isOnOneLine: isBelowLimit && !LINE_BREAK.test(this.text.slice(start, end)),
      height: item.height,
      isSealed: item.place.sealed,
    });
  }

  private operandOf(item: Item<N>): Operand<N> {
    const { text } = this;
    const span = this.spanOf(item);
    let inner = item;
    while (inner.shape.is === "wrapper" && !inner.shape.cast) inner = inner.parts[0];
    const isParenthesised = inner !== item && text[span.start] === "(" && text[span.end - 1] === ")";
    const innerSpan = inner === item ? span : this.spanOf(inner);
    const site = this.sites.get(inner);
    const isShort = span.end - span.start <= LONGEST_COPY && item.height <= TALLEST_COPY;
    const { binding } = inner;
    const proven = item.known === "unknown" ? undefined : item.known;
    const isPrimitive = !!proven || this.startAsLiteral.has(binding);
    const startsEmpty = binding?.declaration.value === "undefined" || this.startAsNull.has(binding);
    return {
      start: span.start,
      end: span.end,
      node: item.node,
      inner: innerSpan,
      site,
      // An optional chain would take the call into itself.
      takesKey:
        isParenthesised ||
        (TAKE_A_KEY.has(item.shape.is) && !text.slice(span.start, span.end).includes("?.")),
      context: this.contextOf(inner),
      isReference: isReference(inner),
      isCopyable:
        isShort &&
        !item.assignsVariable &&
        !holdsFunction(item) &&
        !LINE_BREAK.test(text.slice(span.start, span.end)),
      isEvolving: site
        ? site.operands.some((each) => each.isEvolving)
        : startsEmpty && !binding!.declaration.type,
      proven,
      looksLike: isPrimitive ? "primitive" : item.guess === "object" ? "object" : undefined,
      reduction: this.reductions.get(binding?.declaration),
    };
  }

  private contextOf(item: Item<N>): Operand<N>["context"] {
    const { is } = item.bare.shape;
    if (is === "function" || is === "objectLiteral") return "always";
    if (is === "object") return this.text[this.spanOf(item.bare).start] === "[" ? "always" : "maybe";
    if (is === "conditional")
      return item.bare.parts.slice(1).some((each) => this.contextOf(each) === "always") ? "always" : "maybe";
    return is === "call" || is === "template" ? "maybe" : "never";
  }
}

function notationOf<N>({ shape, isUpdate }: Item<N>): Site<N>["notation"] {
  if (shape.is !== "unary") return isUpdate ? "compound" : "binary";
  if (!isUpdate) return "unary";
  return shape.postfix ? "postfix" : "prefix";
}

/** Whether a site is the first thing in its statement. It is also true inside a leading bracket, which does no harm. */
function startsStatement<N>(site: Item<N>): boolean {
  let item = site;
  for (let reach = MOST_NESTED; item.parent?.parts[0] === item && reach; reach--) {
    item = item.parent;
    if (item.shape.is === "statement") return true;
    if (!["binary", "conditional", "sequence", "wrapper"].includes(item.shape.is)) return false;
  }
  return false;
}

function isReference<N>(given: Item<N>): boolean {
  let item = given;
  while (item.shape.is === "member") {
    const key = item.parts[1]?.shape.is;
    if (key && key !== "literal") return false;
    item = item.parts[0].bare;
  }
  return item.shape.is === "name" || item.shape.is === "this";
}

function holdsFunction<N>({ shape, parts }: Item<N>): boolean {
  return shape.is === "function" || shape.is === "class" || parts.some(holdsFunction);
}
