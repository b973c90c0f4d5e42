// Applies edits that lie inside one another, and that may move the text which they cover.
import { type Part, type Span, type Spliced, Splicer } from "../../../compiler";

export interface Edit extends Span {
  readonly parts: readonly Part[];
  /** Of two edits with one span, the one of lower rank holds the other. */
  readonly rank: number;
}

const WORD = /[\p{ID_Continue}$]/u;

export function applyEdits(source: string, edits: readonly Edit[]): Spliced {
  const splicer = new Splicer(source);
  // return-a  →  return a.neg()
  const apart = (position: number): string => (WORD.test(source.charAt(position)) ? " " : "");
  for (const edit of edits.toSorted((a, b) => a.end - a.start - (b.end - b.start) || b.rank - a.rank))
    splicer.edit(edit, edit.rank > 1 ? [apart(edit.start - 1), edit.parts, apart(edit.end)] : edit.parts);
  return splicer.finish();
}
