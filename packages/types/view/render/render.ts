import { HELPER, needsSemicolon, type Part, type Span, Splicer } from "../../../compiler";
import type { Plan } from "../plan/plan";
import type { Site } from "../site";
import { COPY, ECHO, PositionMap, type ViewPiece } from "./PositionMap";
import { LEFT, LEFT_ECHO, READ, RIGHT, RIGHT_ECHO, type Template, templateOf } from "./template";

export interface Rendering<N> {
  readonly text: string;
  readonly map: PositionMap<Site<N>>;
  /** Where each operand is in the view. */
  readonly operands: ReadonlyMap<object, Span>;
}

const LONGEST_CAST = 2000;

/** Writes a file's view: the user's text, line for line, with each site as its plan says. */
export function render<N>(
  source: string,
  sites: readonly Site<N>[],
  planOf: (site: Site<N>) => Plan,
  rules: readonly (readonly [Span, Part])[],
): Rendering<N> {
  const splicer = new Splicer(source);
  for (const site of sites)
    splicer.edit({ start: site.start, end: endOf(site) }, writeSite(source, site, planOf));
  for (const [span, part] of rules) splicer.edit(span, part);
  const spliced = splicer.finish();
  const map = new PositionMap<Site<N>>(spliced, sites);
  const textOf = ({ view, length, isCopy }: ViewPiece<Site<N>>): string =>
    isCopy ? onOneLine(spliced.text.slice(view, view + length)) : spliced.text.slice(view, view + length);
  return { text: map.pieces.map(textOf).join(""), map, operands: spliced.spans };
}

function writeSite<N>(source: string, site: Site<N>, planOf: (site: Site<N>) => Plan): Part {
  const plan = planOf(site);
  // a + b  →  a + b
  if (plan.is === "native")
    return isPrefix(site) ? [site.token, sideOf(site, 0)] : [sideOf(site, 0), site.token, sideOf(site, 1)];

  const template = fittedTemplate(source, site, planOf);
  const parts = template.map((part): Part => {
    if (typeof part === "string") return part;
    // x += b  →  x = x[add](b), in which the operand is the second x
    if (part === LEFT || part === RIGHT)
      return sideOf(site, part === LEFT ? 0 : 1, part === RIGHT || !template.includes(READ));
    const { start, end } = site.operands[part === RIGHT_ECHO ? 1 : 0];
    const copy = { label: part === LEFT_ECHO || part === RIGHT_ECHO ? ECHO : COPY, chunk: { start, end } };
    return part === READ ? { label: site.operands[0], chunk: copy } : copy;
  });
  return {
    label: site.token,
    chunk: [
      // return-a  →  return (a)[negate]()
      /[\w$]/.test(source[site.start - 1] ?? "") ? " " : "",
      { label: site, chunk: parts },
      // a++⏎[b]  →  old(a, …);⏎[b]
      site.notation === "postfix" && needsSemicolon(source, site.end) ? ";" : "",
    ],
  };
}

/** One side of a site's operator: an operand, with the space and comments around it. */
function sideOf<N>(site: Site<N>, which: 0 | 1, isLabelled = true): Part {
  const operand = site.operands[which];
  const [start, end] =
    which || isPrefix(site) ? [site.token.end, endOf(site)] : [site.start, site.token.start];
  // Half-written code may have an empty operand.
  if (!operand || operand.start >= operand.end || !isLabelled) return [{ start, end }, { at: end }];
  return [
    { start, end: operand.start },
    { label: operand, chunk: { start: operand.start, end: operand.end } },
    { start: operand.end, end },
    { at: end },
  ];
}

/** A site's template, changed to suit the text before it. */
function fittedTemplate<N>(source: string, site: Site<N>, planOf: (site: Site<N>) => Plan): Template {
  const left = site.operands[0].site;
  const leftIsCall = !!left && left.notation !== "compound" && planOf(left).is !== "native";
  let template = templateOf(site, planOf(site), leftIsCall);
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

const COMMENTS_AND_BREAKS =
  /("(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*')|\/\/.*|\/\*[^]*?\*\/|[\r\n\u2028\u2029]/g;

/** Blanks comments and line breaks, and keeps the length. */
function onOneLine(text: string): string {
  if (!/[\r\n\u2028\u2029]/.test(text)) return text;
  return text.replace(COMMENTS_AND_BREAKS, (match, quoted?: string) => quoted ?? " ".repeat(match.length));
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
