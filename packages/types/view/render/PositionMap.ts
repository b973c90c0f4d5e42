import { lastAtOrBefore, type Span } from "../../../compiler";

/** A stretch of the view's text. */
export interface Piece<S> {
  readonly view: number;
  readonly length: number;
  /** Where the user's text starts, or for generated text, the place that it stands at. */
  readonly source: number;
  /** Set for generated text: the site that it was written for. */
  readonly site?: S;
  /** Set for a second use of an operand. */
  readonly isCopy?: boolean;
  /** Set for a copy whose errors the first use has too. */
  readonly isEcho?: boolean;
}

/** Maps positions between a user's file and its view. `S` is a site. */
export class PositionMap<S extends Span> {
  private originals: Piece<S>[] | undefined;

  constructor(
    private readonly pieces: readonly Piece<S>[],
    /** The view's span of each rewritten site. */
    readonly spans: ReadonlyMap<S, Span>,
  ) {}

  pieceAt(view: number): Piece<S> {
    return this.pieces[lastAtOrBefore(this.pieces, (piece) => piece.view, view)];
  }

  /** Generated text maps to the place that it stands at. */
  toSource(view: number): number {
    const piece = this.pieceAt(view);
    return piece.site ? piece.source : piece.source + view - piece.view;
  }

  /** The user's span, if each end is in the user's text or at an end of a site. */
  spanToSource({ start, end }: Span): Span | undefined {
    const first = this.pieceAt(start);
    if (start === end)
      return first.site && start !== first.view
        ? undefined
        : { start: this.toSource(start), end: this.toSource(start) };
    const last = this.pieceAt(end - 1);
    if (first.site && this.spans.get(first.site)!.start !== start) return undefined;
    if (last.site && this.spans.get(last.site)!.end !== end) return undefined;
    const span = {
      start: first.site?.start ?? this.toSource(start),
      end: last.site?.end ?? this.toSource(end - 1) + 1,
    };
    // Half of a site, such as `a[key]`, or `target[key](b)` on the right of an assignment, is not the user's.
    const isWhole = (site: S | undefined): boolean =>
      !site || (start <= this.spans.get(site)!.start && this.spans.get(site)!.end <= end);
    return isWhole(first.site) && isWhole(last.site) ? span : undefined;
  }

  /**
   * A position between two characters may have generated text inserted at it. `side` picks the character that
   * it stays next to. In an operator, which the view does not have, it goes to the end of the text before.
   */
  toView(source: number, side: "before" | "after" = "after"): number {
    const originals = (this.originals ??= this.pieces
      .filter((piece) => !piece.site && !piece.isCopy)
      .sort((a, b) => a.source - b.source));
    const piece =
      originals[lastAtOrBefore(originals, (each) => each.source, side === "after" ? source : source - 1)];
    return piece.view + Math.max(0, Math.min(source - piece.source, piece.length));
  }

  /** A range's place in the view, with the whole of each site that it holds. */
  spanToView({ start, end }: Span): Span {
    if (start === end) return { start: this.toView(start), end: this.toView(start) };
    let [from, to] = [this.toView(start), this.toView(end, "before")];
    for (const [site, span] of this.spans) {
      if (site.start >= start && site.end <= end)
        [from, to] = [Math.min(from, span.start), Math.max(to, span.end)];
    }
    return { start: from, end: to };
  }
}
