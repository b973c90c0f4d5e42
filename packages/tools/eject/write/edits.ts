// Applies edits that lie inside one another, and that may move the text which they cover.
import { lastAtOrBefore, type Span } from "../../../compiler";

/** New text, a stretch of the source with the edits in it, or parts whose place in the output is wanted. */
export type Part = string | Span | { readonly id: object; readonly parts: readonly Part[] };

export interface Edit extends Span {
  readonly parts: readonly Part[];
  /** Of two edits with one span, the one of lower rank holds the other. */
  readonly rank: number;
  /** Set for a statement that follows one with no semicolon. It gets one if it comes to start with a bracket. */
  readonly mayJoinLines?: boolean;
}

export interface Output {
  readonly text: string;
  readonly spans: ReadonlyMap<object, Span>;
  /** New text maps to the start of its edit. */
  toSource(position: number): number;
}

interface Piece {
  text: string;
  readonly source: number;
  readonly isCopy: boolean;
}

const WORD = /[\p{ID_Continue}$]/u;

export function applyEdits(source: string, given: readonly Edit[]): Output {
  const edits = given.toSorted((a, b) => a.start - b.start || b.end - a.end || a.rank - b.rank);
  const pieces: Piece[] = [];
  const marks = new Map<object, [from: number, to: number]>();

  const add = (text: string, position: number, isCopy: boolean): void => {
    if (!text) return;
    // return-a  →  return a.neg()
    const last = pieces.at(-1);
    if (last && WORD.test(last.text.at(-1)!) && WORD.test(text[0])) last.text += " ";
    pieces.push({ text, source: position, isCopy });
  };

  /** Only the edits from `first` on count: those before it are around this text. */
  const copy = ({ start, end }: Span, first: number): void => {
    let position = start;
    const nearest = Math.max(
      first,
      lastAtOrBefore(edits, (edit) => edit.start, start - 1),
    );
    for (let index = nearest; index < edits.length && edits[index].start <= end; index++) {
      const edit = edits[index];
      if (edit.start < position || edit.end > end) continue;
      add(source.slice(position, edit.start), position, true);
      const from = pieces.length;
      write(edit.parts, index);
      if (edit.mayJoinLines && /^[([`]/.test(pieces[from].text)) pieces[from].text = `;${pieces[from].text}`;
      position = edit.end;
    }
    add(source.slice(position, end), position, true);
  };

  const write = (parts: readonly Part[], index: number): void => {
    for (const part of parts) {
      const from = pieces.length;
      if (typeof part === "string") add(part, edits[index].start, false);
      else if ("id" in part) {
        write(part.parts, index);
        marks.set(part.id, [from, pieces.length]);
      } else copy(part, index + 1);
    }
  };

  copy({ start: 0, end: source.length }, 0);
  return outputOf(pieces, marks);
}

function outputOf(pieces: readonly Piece[], marks: ReadonlyMap<object, [number, number]>): Output {
  const starts = [0];
  for (const { text } of pieces) starts.push(starts.at(-1)! + text.length);
  const spanOf = (from: number, to: number): Span => ({
    start: starts[from] + Number(pieces[from].text.startsWith(";")),
    end: starts[to] - Number(pieces[to - 1].text.endsWith(" ")),
  });
  return {
    text: pieces.map(({ text }) => text).join(""),
    spans: new Map([...marks].map(([id, [from, to]]) => [id, spanOf(from, to)])),
    toSource(position) {
      const index = Math.min(
        lastAtOrBefore(starts, (start) => start, position),
        pieces.length - 1,
      );
      const piece = pieces[index];
      return piece ? piece.source + (piece.isCopy ? position - starts[index] : 0) : 0;
    },
  };
}
