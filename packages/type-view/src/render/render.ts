import { needsSemicolon, type Span } from "../../../compiler/src";
import type { Plan } from "../plan/plan";
import type { Operand, Site } from "../site";
import { type Piece, PositionMap } from "./PositionMap";
import { READ, templateOf, type Text } from "./template";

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
const COMMENTS_AND_BREAKS =
  /("(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*')|\/\/.*|\/\*[^]*?\*\/|[\r\n\u2028\u2029]/g;

/** Writes a file's view: the user's text, line for line, with each site as its plan says. */
export function render<N>(
  source: string,
  sites: readonly Site<N>[],
  planOf: (site: Site<N>) => Plan,
): Rendering<N> {
  const pieces: Piece<Site<N>>[] = [];
  const texts: string[] = [];
  const spans = new Map<Site<N>, Span>();
  const operands = new Map<Operand<N>, Span>();
  let [view, consumed] = [0, 0];

  const add = (text: string, piece: Omit<Piece<Site<N>>, "view" | "length">): void => {
    if (!text) return;
    pieces.push({ view, length: text.length, source: piece.source, site: piece.site, isCopy: piece.isCopy });
    texts.push(text);
    view += text.length;
  };
  const events: Event[] = [];
  const around = ({ start, end }: Span, isOuter: boolean, open: () => void, close: () => void): void => {
    const size = end - start + (isOuter ? 0.5 : 0);
    events.push({ at: start, order: 1 / size, run: open }, { at: end, order: -1 / size, run: close });
  };

  for (const site of sites) {
    const plan = planOf(site);
    const target = { first: 0, last: 0 };
    site.operands.forEach((operand, index) => {
      if (operand.start >= operand.end) return;
      let start = 0;
      const open = (): void => {
        start = view;
        if (!index) target.first = pieces.length;
      };
      around(operand, true, open, () => {
        operands.set(operand, { start, end: view });
        if (!index) target.last = pieces.length;
      });
    });
    if (plan.is === "native") continue;

    const write = (text: Text): void => {
      for (const part of text) {
        if (typeof part === "string") {
          add(part, { source: consumed, site });
          continue;
        }
        const start = view;
        for (let index = target.first; index < target.last; index++)
          add(onOneLine(texts[index]), { ...pieces[index], isCopy: true });
        if (part === READ) operands.set(site.operands[0], { start, end: view });
      }
    };
    const [left] = site.operands;
    const leftIsCall = !!left.site && left.site.notation !== "compound" && planOf(left.site).is !== "native";
    const { open, middle, close } = templateOf(site, plan, leftIsCall);
    let start = 0;
    const opening = (): void => {
      start = view;
      write(open);
      if (view > start && source[site.start] === "(") write([castBefore(source, site.start)]);
      if (site.token.start === site.start) consumed = site.token.end;
    };
    around(site, false, opening, () => {
      write(close);
      spans.set(site, { start, end: view });
      if (site.notation === "postfix" && needsSemicolon(source, site.end)) write([";"]);
    });
    // `return-a` needs a space, ahead of every range that opens there.
    if (/[\w$]/.test(source[site.start - 1] ?? ""))
      events.push({ at: site.start, order: 0, run: () => write([" "]) });
    if (site.token.start === site.start) continue;
    const replaceToken = (): void => {
      write(middle);
      consumed = site.token.end;
    };
    events.push({ at: site.token.start, order: 0, run: replaceToken });
  }

  for (const { at, run } of events.sort((a, b) => a.at - b.at || a.order - b.order)) {
    if (at > consumed) {
      add(source.slice(consumed, at), { source: consumed });
      consumed = at;
    }
    run();
  }
  pieces.push({ view, length: source.length - consumed, source: consumed });
  return { text: texts.join("") + source.slice(consumed), map: new PositionMap(pieces, spans), operands };
}

/** In JavaScript a comment before a parenthesis can be a cast, so it is repeated after text that parts them. */
function castBefore(source: string, parenthesis: number): string {
  const before = source.slice(Math.max(0, parenthesis - LONGEST_CAST), parenthesis).trimEnd();
  const comment = before.endsWith("*/") ? before.slice(before.lastIndexOf("/*")) : "";
  return /^\/\*\*[\s*]*@(type|satisfies)\b/.test(comment)
    ? comment.replace(/[\r\n]\s*(\*(?!\/))?/g, " ")
    : "";
}

/** Blanks comments and line breaks, and keeps the length. */
function onOneLine(text: string): string {
  if (!/[\r\n\u2028\u2029]/.test(text)) return text;
  return text.replace(COMMENTS_AND_BREAKS, (match, quoted?: string) => quoted ?? " ".repeat(match.length));
}
