import { lastAtOrBefore, needsSemicolon, type Span } from "../../../compiler";
import { HELPER } from "../helpers";
import type { Plan } from "../plan/plan";
import type { Operand, Site } from "../site";
import { PositionMap } from "./PositionMap";
import { LEFT, LEFT_ECHO, READ, RIGHT, RIGHT_ECHO, type Template, templateOf } from "./template";
import { type Mark, ViewWriter } from "./ViewWriter";

export interface Rendering<N> {
  readonly text: string;
  readonly map: PositionMap<Site<N>>;
  /** Where each operand is in the view. */
  readonly operands: ReadonlyMap<Operand<N>, Span>;
}

const LONGEST_CAST = 2000;

/** Writes a file's view: the user's text, line for line, with each site as its plan says. */
export function render<N>(
  source: string,
  sites: readonly Site<N>[],
  planOf: (site: Site<N>) => Plan,
): Rendering<N> {
  return new Renderer(source, sites, planOf).run();
}

type Step = () => void;

/** Sites nest to any depth, so a step that has parts schedules them, in place of calling them. */
class Renderer<N> {
  private readonly pending: Step[] = [];
  private readonly writer: ViewWriter<Site<N>>;
  /** In the order of their starts, outer sites first. */
  private readonly sites: readonly Site<N>[];
  private readonly siteSpans = new Map<Site<N>, Span>();
  private readonly operandSpans = new Map<Operand<N>, Span>();
  /** Where each operand was first written. Its copies are made from there. */
  private readonly written = new Map<Operand<N>, [from: Mark, to: Mark]>();

  constructor(
    private readonly source: string,
    sites: readonly Site<N>[],
    private readonly planOf: (site: Site<N>) => Plan,
  ) {
    this.writer = new ViewWriter(source);
    this.sites = sites.toReversed().sort((a, b) => a.start - b.start || b.end - a.end);
  }

  run(): Rendering<N> {
    const { writer, pending } = this;
    this.writeRange(0, this.source.length, 0);
    for (let step = pending.pop(); step; step = pending.pop()) step();
    return {
      text: writer.finish(),
      map: new PositionMap(writer.pieces, this.siteSpans),
      operands: this.operandSpans,
    };
  }

  /** Runs these steps next, in order. */
  private schedule(steps: Step[]): void {
    this.pending.push(...steps.reverse());
  }

  /** The user's text, with the sites in it. None of them comes before the one at `first`. */
  private writeRange(start: number, end: number, first: number): void {
    const { sites, writer } = this;
    const before = lastAtOrBefore(sites, (site) => site.start, start - 1);
    const index = Math.max(first, sites[before]?.start < start ? before + 1 : 0);
    const site = sites[index];
    if (!site || site.start >= end) return writer.copy(start, end);
    writer.copy(start, site.start);
    this.schedule([() => this.writeSite(index), () => this.writeRange(endOf(site), end, index + 1)]);
  }

  private writeSite(index: number): void {
    const { source, writer } = this;
    const site = this.sites[index];
    const plan = this.planOf(site);
    const side = (operand: 0 | 1) => (): void => this.writeSide(index, operand);

    // a + b  →  a + b
    if (plan.is === "native") {
      const token = (): void => writer.copy(site.token.start, site.token.end);
      return this.schedule(isPrefix(site) ? [token, side(0)] : [side(0), token, side(1)]);
    }

    // return-a  →  return (a)[negate]()
    if (/[\w$]/.test(source[site.start - 1] ?? "")) writer.generate(" ", site);
    const start = writer.position;
    const steps = this.templateOf(site, plan).map((part): Step => {
      if (part === LEFT || part === RIGHT) return side(part === LEFT ? 0 : 1);
      return () => (typeof part === "string" ? writer.generate(part, site) : this.writeCopy(site, part));
    });
    const close = (): void => {
      this.siteSpans.set(site, { start, end: writer.position });
      // a++⏎[b]  →  old(a, …);⏎[b]
      if (site.notation === "postfix" && needsSemicolon(source, site.end)) writer.generate(";", site);
    };
    this.schedule([...steps, close]);
  }

  private templateOf(site: Site<N>, plan: Plan): Template {
    const { source } = this;
    const left = site.operands[0].site;
    const leftIsCall = !!left && left.notation !== "compound" && this.planOf(left).is !== "native";
    let template = templateOf(site, plan, leftIsCall);
    if (typeof template[0] !== "string") return template;

    // /** @type {V} */ (u) + v  →  /** @type {V} */ pair(/** @type {V} */(u), v, …)
    const cast = source[site.start] === "(" ? castBefore(source, site.start) : "";
    if (cast) template = template.flatMap((part): Template => (part === LEFT ? [cast, part] : [part]));
    // A bracket would be taken for that cast, continue a line that has no semicolon, or make `a < b > (c)` a call.
    const followsAngle = /(?<!=)>\s*$/.test(source.slice(Math.max(0, site.start - 80), site.start));
    const isAmbiguous = !!cast || site.startsStatement || followsAngle;
    return isAmbiguous && (template[0] as string).startsWith("(")
      ? [`${HELPER}.value(`, ...template, ")"]
      : template;
  }

  /** One side of a site's operator: an operand, with the space and comments around it. */
  private writeSide(index: number, which: 0 | 1): void {
    const { writer } = this;
    const site = this.sites[index];
    const operand = site.operands[which];
    const [start, end] =
      which || isPrefix(site) ? [site.token.end, endOf(site)] : [site.start, site.token.start];
    // Half-written code may have an empty operand.
    if (!operand || operand.start >= operand.end) return writer.copy(start, end);

    writer.copy(start, operand.start);
    const from = writer.mark;
    const close = (): void => {
      this.written.set(operand, [from, writer.mark]);
      this.operandSpans.set(operand, { start: from.position, end: writer.position });
      writer.copy(operand.end, end);
    };
    this.schedule([() => this.writeRange(operand.start, operand.end, index + 1), close]);
  }

  private writeCopy(site: Site<N>, part: symbol): void {
    const { writer } = this;
    const operand = site.operands[part === RIGHT_ECHO ? 1 : 0];
    const start = writer.position;
    const marks = this.written.get(operand);
    if (marks) writer.repeat(...marks, part === LEFT_ECHO || part === RIGHT_ECHO);
    if (part === READ) this.operandSpans.set(operand, { start, end: writer.position });
  }
}

function isPrefix<N>({ token, start }: Site<N>): boolean {
  return token.start === start;
}

function endOf<N>({ token, end }: Site<N>): number {
  return Math.max(end, token.end);
}

/** In JavaScript a comment before a parenthesis can be a cast, so it is repeated after text that parts them. */
function castBefore(source: string, parenthesis: number): string {
  const before = source.slice(Math.max(0, parenthesis - LONGEST_CAST), parenthesis).trimEnd();
  const comment = before.endsWith("*/") ? before.slice(before.lastIndexOf("/*")) : "";
  return /^\/\*\*[\s*]*@(type|satisfies)\b/.test(comment)
    ? comment.replace(/[\r\n]\s*(\*(?!\/))?/g, " ")
    : "";
}
