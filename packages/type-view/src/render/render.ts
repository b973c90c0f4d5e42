import { needsSemicolon, type Span } from "../../../compiler/src";
import type { Plan } from "../plan/plan";
import type { Operand, Site } from "../site";
import { PositionMap } from "./PositionMap";
import { READ, type Template, templateOf, type Text } from "./template";
import { type Mark, ViewWriter } from "./ViewWriter";

export interface Rendering<N> {
  readonly text: string;
  readonly map: PositionMap<Site<N>>;
  /** Where each operand is in the view. */
  readonly operands: ReadonlyMap<Operand<N>, Span>;
}

/** Something to do at a place in the user's text. At one place, ranges close, inner first, then open, outer first. */
interface Event {
  readonly at: number;
  readonly order: number;
  readonly run: () => void;
}

const LONGEST_CAST = 2000;

/**
 * Writes a file's view: the user's text, line for line, with each site as its plan says. Sites nest to any
 * depth, so each schedules what it writes, and the events then run from left to right.
 */
export function render<N>(
  source: string,
  sites: readonly Site<N>[],
  planOf: (site: Site<N>) => Plan,
): Rendering<N> {
  const renderer = new Renderer<N>(source);
  for (const site of sites) {
    for (const operand of site.operands) renderer.track(operand);
    const plan = planOf(site);
    if (plan.is === "native") continue;
    const left = site.operands[0].site;
    const leftIsCall = !!left && left.notation !== "compound" && planOf(left).is !== "native";
    renderer.rewrite(site, templateOf(site, plan, leftIsCall));
  }
  return renderer.finish();
}

class Renderer<N> {
  private readonly events: Event[] = [];
  private readonly writer: ViewWriter<Site<N>>;
  private readonly siteSpans = new Map<Site<N>, Span>();
  private readonly operandSpans = new Map<Operand<N>, Span>();
  /** Where each operand was first written. An assignment's target is repeated from there. */
  private readonly written = new Map<Operand<N>, [from: Mark, to: Mark]>();

  constructor(private readonly source: string) {
    this.writer = new ViewWriter(source);
  }

  /** Records where an operand lands in the view. Half-written code may have an empty one. */
  track(operand: Operand<N>): void {
    if (operand.start >= operand.end) return;
    // An operand lies around the site that it is, though the two have one span.
    this.around(
      operand,
      0.5,
      () => {},
      (from) => {
        this.written.set(operand, [from, this.writer.mark]);
        this.operandSpans.set(operand, { start: from.position, end: this.writer.position });
      },
    );
  }

  /** a + b  →  ‹open›a ‹middle› b‹close› */
  rewrite(site: Site<N>, { open, middle, close }: Template): void {
    const { source, writer } = this;
    const isPrefix = site.token.start === site.start;

    // return-a  →  return ‹open›a‹close›
    if (/[\w$]/.test(source[site.start - 1] ?? "")) this.at(site.start, () => writer.generate(" ", site));

    const opening = (): void => {
      const before = writer.position;
      this.write(site, open);
      // /** @type {V} */ (u) + v  →  /** @type {V} */ ‹open›/** @type {V} */(u)…
      if (writer.position > before && source[site.start] === "(")
        writer.generate(castBefore(source, site.start), site);
      // -a  →  ‹open›a‹close›
      if (isPrefix) writer.skipTo(site.token.end);
    };
    const closing = (from: Mark): void => {
      this.write(site, close);
      this.siteSpans.set(site, { start: from.position, end: writer.position });
      // a++⏎[b]  →  ‹open›a‹close›;⏎[b]
      if (site.notation === "postfix" && needsSemicolon(source, site.end)) writer.generate(";", site);
    };
    this.around(site, 0, opening, closing);

    if (isPrefix) return;
    this.at(site.token.start, () => {
      this.write(site, middle);
      writer.skipTo(site.token.end);
    });
  }

  finish(): Rendering<N> {
    const { writer } = this;
    for (const { at, run } of this.events.sort((a, b) => a.at - b.at || a.order - b.order)) {
      writer.copyTo(at);
      run();
    }
    const text = writer.finish();
    return { text, map: new PositionMap(writer.pieces, this.siteSpans), operands: this.operandSpans };
  }

  private write(site: Site<N>, text: Text): void {
    const { writer } = this;
    const [target] = site.operands;
    for (const part of text) {
      const start = writer.position;
      if (typeof part === "string") writer.generate(part, site);
      else if (this.written.has(target)) writer.repeat(...this.written.get(target)!);
      if (part === READ) this.operandSpans.set(target, { start, end: writer.position });
    }
  }

  /** Runs between the ranges that close at a place and those that open there. */
  private at(position: number, run: () => void): void {
    this.events.push({ at: position, order: 0, run });
  }

  /** Runs at each end of a range. Of two ranges with one span, that with more `margin` is the outer. */
  private around({ start, end }: Span, margin: number, open: () => void, close: (from: Mark) => void): void {
    const size = end - start + margin;
    let from: Mark;
    const opening = (): void => {
      from = this.writer.mark;
      open();
    };
    this.events.push(
      { at: start, order: 1 / size, run: opening },
      { at: end, order: -1 / size, run: () => close(from) },
    );
  }
}

/** In JavaScript a comment before a parenthesis can be a cast, so it is repeated after text that parts them. */
function castBefore(source: string, parenthesis: number): string {
  const before = source.slice(Math.max(0, parenthesis - LONGEST_CAST), parenthesis).trimEnd();
  const comment = before.endsWith("*/") ? before.slice(before.lastIndexOf("/*")) : "";
  return /^\/\*\*[\s*]*@(type|satisfies)\b/.test(comment)
    ? comment.replace(/[\r\n]\s*(\*(?!\/))?/g, " ")
    : "";
}
