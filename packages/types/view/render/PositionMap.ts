import { type Labels, lastAtOrBefore, type Span, type Spliced } from "../../../compiler";

/** A stretch of the view's text. */
export interface ViewPiece<S> {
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
  /** Set for generated text that belongs to no site. */
  readonly isAdded?: boolean;
}

/** The labels of a second use of an operand, and of one whose errors the first use has too. */
export const [COPY, ECHO] = [{}, {}];
/** The label of generated text that belongs to no site. It counts as a copy. */
export const ADDED = {};

/** Maps positions between a user's file and its view. `S` is a site. */
export class PositionMap<S extends Span & { readonly token?: Span }> {
  readonly pieces: readonly ViewPiece<S>[];
  /** The view's span of each rewritten site. */
  readonly spans: ReadonlyMap<S, Span>;
  private originals: ViewPiece<S>[] | undefined;

  /** Each rewritten site is a label, and its token labels all the text that was generated for it. */
  constructor({ source, text, pieces, spans }: Spliced, sites: readonly S[]) {
    const byToken = new Map<object | undefined, S>(sites.map((site) => [site.token, site]));
    const known = new Map<Labels | undefined, Pick<ViewPiece<S>, "site" | "isCopy" | "isEcho">>([
      [undefined, {}],
    ]);
    const describe = (labels: Labels | undefined): Pick<ViewPiece<S>, "site" | "isCopy" | "isEcho"> => {
      const unknown: Labels[] = [];
      for (let each = labels; !known.has(each); each = each!.outer) unknown.push(each!);
      for (const each of unknown.reverse()) {
        const { site, isCopy, isEcho } = known.get(each.outer)!;
        const { label } = each;
        known.set(each, {
          site: byToken.get(label) ?? site,
          isCopy: isCopy || label === COPY || label === ECHO || label === ADDED,
          isEcho: isEcho || label === ECHO,
        });
      }
      return known.get(labels)!;
    };
    this.pieces = [
      ...pieces.map(({ from, source, kind, labels }, index) => {
        const { site, isCopy, isEcho } = describe(labels);
        const length = (pieces[index + 1]?.from ?? text.length) - from;
        return {
          view: from,
          length,
          source,
          site: kind === "copied" ? undefined : site,
          isCopy,
          isEcho,
          isAdded: labels?.label === ADDED,
        };
      }),
      // So that a position at the end maps too.
      { view: text.length, length: 0, source: source.length },
    ];
    this.spans = new Map(sites.flatMap((site) => (spans.has(site) ? [[site, spans.get(site)!]] : [])));
  }

  pieceAt(view: number): ViewPiece<S> {
    return this.pieces[lastAtOrBefore(this.pieces, (piece) => piece.view, view)];
  }

  /** Generated text maps to the place that it stands at. */
  toSource(view: number): number {
    const piece = this.pieceAt(view);
    return piece.site || piece.isAdded ? piece.source : piece.source + view - piece.view;
  }

  /** The user's span, if each end is in the user's text or at an end of a site. */
  spanToSource({ start, end }: Span): Span | undefined {
    const first = this.pieceAt(start);
    if (start === end)
      return first.site && start !== first.view
        ? undefined
        : { start: this.toSource(start), end: this.toSource(start) };
    const last = this.pieceAt(end - 1);
    if (first.isAdded && last.isAdded) return undefined;
    if (first.site && this.spans.get(first.site)!.start !== start) return undefined;
    if (last.site && this.spans.get(last.site)!.end !== end) return undefined;
    const span = {
      start: first.site?.start ?? this.toSource(start),
      end: last.site?.end ?? this.toSource(end - 1) + Number(!last.isAdded),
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
