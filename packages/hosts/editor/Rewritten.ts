import { HELPER, skipTrivia, type Span } from "../../compiler";
import type { PositionMap, View } from "../../types";

const STARTS_A_TOKEN = /^[\p{ID_Continue}$#"'`(]/u;
const OPENS_AN_EXPRESSION = /(^|[(,=[{:;]|=>|\breturn)\s*$/;
const CLOSES_AN_EXPRESSION = /^\s*($|[),;\]}])/;

/** A file's view at one moment, and how what an editor shows in it is carried to the user's text. */
export class Rewritten {
  readonly source: string;
  readonly text: string;
  readonly map: PositionMap<Span>;

  private constructor(view: View) {
    this.source = view.source;
    this.text = view.rendering.text;
    this.map = view.rendering.map;
  }

  /** Nothing, for a file that the checker is shown as it is written. */
  static of(view: View | undefined): Rewritten | undefined {
    return view?.isRewritten ? new Rewritten(view) : undefined;
  }

  /** A cursor stays with the token that starts at it, or else with what it follows. */
  cursorToView(position: number): number {
    const next = this.source.slice(position, position + 2);
    return this.map.toView(position, STARTS_A_TOKEN.test(next) ? "after" : "before");
  }

  /** For a span that only surrounds a result. If it starts or ends in generated text, the nearest place serves. */
  frameToSource(span: Span): Span {
    const start = this.map.toSource(span.start);
    return this.map.spanToSource(span) ?? { start, end: Math.max(start, this.map.toSource(span.end)) };
  }

  /** Where a coloured token starts in the user's text. Nowhere, if it is generated or a copy. */
  tokenToSource(start: number): number | undefined {
    const { site, isCopy } = this.map.pieceAt(start);
    return site || isCopy ? undefined : this.map.toSource(start);
  }

  /**
   * Where an inlay hint belongs. Nowhere, if it is about generated text.
   * A parameter's name goes before what it is about, and the other hints after.
   */
  hintToSource(position: number, isParameter: boolean): number | undefined {
    const { map } = this;
    const piece = map.pieceAt(isParameter ? position : position - 1);
    const span = piece.site && map.spans.get(piece.site);
    if (piece.isCopy || (span && position !== (isParameter ? span.start : span.end))) return undefined;
    if (!isParameter) return piece.site?.end ?? map.toSource(position - 1) + 1;

    let previous = map.pieceAt(position - 1);
    if (!previous.site && skipTrivia(this.text, previous.view) >= position)
      previous = map.pieceAt(previous.view - 1);
    return previous.site ? undefined : map.toSource(position);
  }

  /**
   * An operand is inside a generated call, and the user means the call around the whole expression. So signatures
   * are asked for before the outermost site that holds the cursor and starts at `argumentsStart` or later.
   */
  siteAround(position: number, argumentsStart: number): number | undefined {
    const starts = [...this.map.spans]
      .filter(([site]) => argumentsStart <= site.start && site.start <= position && position <= site.end)
      .map(([, span]) => span.start);
    return starts.length ? Math.min(...starts) : undefined;
  }

  /** Puts the user's operators back into code that was copied from the view, and perhaps formatted. */
  restoreOperators(code: string): string {
    if (!code.includes(HELPER)) return code;
    const outerFirst = [...this.map.spans].sort(([, a], [, b]) => b.end - b.start - (a.end - a.start));
    for (const [site, { start, end }] of outerFirst) {
      if (!code.includes(HELPER)) break;
      const tokens = this.text.slice(start, end).match(/[\w$]+|\S/g)!;
      const pattern = new RegExp(
        `(?<![\\w$]|[^.]\\.)${tokens.map((token) => token.replace(/[^\w]/g, "\\$&")).join("\\s*")}`,
        "g",
      );
      const source = this.source.slice(site.start, site.end);
      code = code.replace(pattern, (match, offset: number, whole: string) => {
        const standsAlone =
          OPENS_AN_EXPRESSION.test(whole.slice(0, offset)) &&
          CLOSES_AN_EXPRESSION.test(whole.slice(offset + match.length));
        return standsAlone ? source : `(${source})`;
      });
    }
    return code;
  }
}
