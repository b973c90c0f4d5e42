import type { Span } from "../../compiler";
import { adapterHints } from "./adapters";
import { explain } from "./explain";
import type { FileView } from "./FileView";
import { hintsFor, seedHints } from "./hints";
import { changesInPlace } from "./plan/plan";
import type { Checked } from "./questions";
import type { PositionMap } from "./render/PositionMap";
import type { Site } from "./site";

/** TypeScript's own code for "Operator … cannot be applied to types …". */
export const UNDEFINED_PAIRING = 2365;

/** The codes with which the checker refuses a call's argument, or its `this`, at that expression. */
const REFUSED_ARGUMENT = new Set([2345, 2379, 2554, 2559, 2560, 2739, 2740, 2741, 2769, 4104]);
const REFUSED_THIS = new Set([2684, 2769]);
/** Its errors for an `==` that cannot be true, as the one that the view adds for narrowing may not be. */
const NO_OVERLAP = new Set([2367, 2839, 2845]);
const NOT_CALLABLE = 2349;
const CANNOT_BE_NAMED = new Set([2742, 2883, 4023, 4025, 4094, 7056]);
/** The checker's errors for assigning to a read-only property, a read-only index, a constant and an import. */
export const READ_ONLY: ReadonlySet<number> = new Set([2540, 2542, 2588, 2632]);

/** A diagnostic's place in the user's file. With `site`, it is about generated text. */
interface Placed<N> extends Span {
  readonly site?: Site<N>;
}

/**
 * Where a diagnostic of the view belongs in the user's file. An error in generated text is an undefined
 * pairing, and gets a `message` of our own: a headline and details. Anything else there is dropped.
 * An error of TypeScript's own may get `hints`, to go below its text.
 */
export function translateDiagnostic<N, T>(
  view: FileView<N>,
  diagnostic: Span & { readonly code: number; readonly isError: boolean },
  checked: () => Checked<N, T>,
): (Span & { readonly message?: string[]; readonly hints?: string[] }) | undefined {
  const placed = placeDiagnostic(view, diagnostic, diagnostic.code);
  if (!placed) return undefined;
  const { start, end, site } = placed;
  if (!diagnostic.isError) return site ? undefined : { start, end };
  if (!site) return { start, end, hints: hintsFor(view, { start, end, code: diagnostic.code }, checked) };
  return {
    start,
    end,
    message: [explain, seedHints, adapterHints].flatMap((lines) => lines(view, site, checked())),
  };
}

/** Whether an error of the view is one that the user is shown. */
export function isReported<N>(view: FileView<N>, error: Span & { readonly code: number }): boolean {
  return !!placeDiagnostic(view, error, error.code);
}

function placeDiagnostic<N>(view: FileView<N>, span: Span, code: number): Placed<N> | undefined {
  if (!view.isRewritten) return span;
  const { map } = view.rendering;
  const [first, last] = [map.pieceAt(span.start), map.pieceAt(span.end - 1)];
  // Of the text for a rule, only a type that a declaration file cannot name is the user's to mend.
  if (first.isAdded)
    return CANNOT_BE_NAMED.has(code) ? { start: first.source, end: first.source + 1 } : undefined;
  if (first.isEcho && last.isEcho && !isWholeEcho(map, span, code)) return undefined;
  const mapped = first.isEcho ? undefined : map.spanToSource(span);
  if (!mapped && NO_OVERLAP.has(code)) return undefined;
  if (mapped && READ_ONLY.has(code) && isChangedInPlace(view, mapped)) return undefined;
  const site = mapped
    ? siteRefusing(view, mapped, code)
    : ((first.isEcho ? map.pieceAt(span.end).site : first.site) ?? last.site)!;
  if (!site) return mapped!;
  // In the first pass over a loop, the operand of a case may still be `never`.
  if (code === NOT_CALLABLE && view.planOf(site).is === "cases" && site.isInLoop) return undefined;
  // The error goes on the whole expression, as tsc's does, unless that starts on an earlier line than the
  // checker's: a `@ts-expect-error` comment works on the checker's line.
  const position = map.toSource(span.start);
  const lineStart = view.source.slice(site.start, position).search(/(?<=[\n\r][ \t]*)(?![ \t])[^\n\r]*$/);
  return { start: site.start + Math.max(lineStart, 0), end: site.end, site };
}

/** Whether a span ends the target of a site that needs no assignment. The error may be on the last name of that. */
function isChangedInPlace<N>(view: FileView<N>, { start, end }: Span): boolean {
  return view.sites.some((site) => {
    const [target] = site.operands;
    // `a["b"]` has its error on the key, and `(a as T)` on the variable.
    const isLast =
      target.start <= start &&
      end <= target.end &&
      /^\s*\]?[\s!)]*(as\b[^]*)?$/.test(view.source.slice(end, target.end));
    return isLast && changesInPlace(site, view.planOf(site));
  });
}

/** Whether a method refuses the copy of an operand, which the first use of that operand does not show. */
function isWholeEcho<N>(map: PositionMap<Site<N>>, { start, end }: Span, code: number): boolean {
  return REFUSED_ARGUMENT.has(code) && !map.pieceAt(start - 1).isEcho && !map.pieceAt(end).isEcho;
}

function siteRefusing<N>(view: FileView<N>, { start, end }: Span, code: number): Site<N> | undefined {
  if (!REFUSED_ARGUMENT.has(code) && !REFUSED_THIS.has(code)) return undefined;
  return view.sites.find((site) => {
    const plan = view.planOf(site);
    if (plan.is !== "call") return false;
    return site.operands.some(
      (operand, index) =>
        (index === plan.owner ? REFUSED_THIS : REFUSED_ARGUMENT).has(code) &&
        [operand, operand.inner].some((each) => each.start === start && each.end === end),
    );
  });
}
