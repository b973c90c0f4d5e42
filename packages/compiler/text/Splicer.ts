import { firstAtOrAfter, lastAtOrBefore } from "./search";
import { lineStarts } from "./lines";
import type { Rewriting } from "./source-map";

/** A stretch of the source, with the replacements that had been made in it when it was taken. */
export interface Slice {
  readonly start: number;
  readonly end: number;
  readonly madeBefore: number;
}

/** Says where the new text after it comes from. */
interface Mark {
  readonly at: number;
}

/** Marks new text that stands for nothing of the user's. */
export const UNMAPPED: Mark = { at: -1 };

/** New text, a slice, a mark, or a list of these. */
export type Chunk = string | Slice | Mark | readonly Chunk[];

interface Replacement {
  readonly start: number;
  readonly end: number;
  readonly index: number;
  readonly chunk: Chunk;
}

/** A stretch of the output, which lasts until the next. */
export interface Piece {
  /** Where it starts in the output. */
  readonly from: number;
  /** Where it starts in the source, or for new text, the last place that was marked. */
  readonly source: number;
  /** New text is `marked` or `unmapped` right after such a mark, and otherwise `continued`. */
  readonly kind: "copied" | "marked" | "unmapped" | "continued";
}

export interface Spliced extends Rewriting {
  readonly pieces: readonly Piece[];
  /** Where the lines of the source start. */
  readonly sourceLines: readonly number[];
}

/**
 * Replaces stretches of a text, inner ones first, with chunks that may quote it. Nothing is copied until the end.
 * magic-string cannot do this: it moves a stretch but does not repeat one with its mapping, as a guard does an operand.
 */
export class Splicer {
  private readonly replacements: Replacement[] = [];

  constructor(private readonly source: string) {}

  slice(start: number, end: number): Slice {
    return { start, end, madeBefore: this.replacements.length };
  }

  replace(start: number, end: number, chunk: Chunk): void {
    this.replacements.push({ start, end, chunk, index: this.replacements.length });
  }

  /** With `keepsLines`, line breaks are added before each slice that would otherwise come on too early a line. */
  finish(keepsLines = false): Spliced {
    const { source } = this;
    // At one place, the last replacement made is the outermost.
    const sorted = [...this.replacements].sort((a, b) => a.start - b.start || b.index - a.index);
    const starts = sorted.map(({ start }) => start);
    const output = new Output(source, keepsLines);

    const pending: Chunk[] = [this.slice(0, source.length)];
    for (let chunk = pending.pop(); chunk !== undefined; chunk = pending.pop()) {
      if (typeof chunk === "string") output.write(chunk);
      else if (isList(chunk))
        for (let index = chunk.length - 1; index >= 0; index--) pending.push(chunk[index]);
      else if ("at" in chunk) output.mark(chunk.at);
      else {
        const { start, end, madeBefore } = chunk;
        let next: Replacement | undefined;
        for (
          let index = firstAtOrAfter(starts, start);
          index < starts.length && starts[index] < end;
          index++
        ) {
          if (sorted[index].index >= madeBefore || sorted[index].end > end) continue;
          next = sorted[index];
          break;
        }
        output.copy(start, next ? next.start : end);
        if (!next) continue;
        output.mark(next.start);
        pending.push({ start: next.end, end, madeBefore }, next.chunk);
      }
    }

    const { pieces } = output;
    const text = output.texts.join("");
    const toSource = (position: number): number => {
      const piece = pieces[lastAtOrBefore(pieces, (each) => each.from, position)];
      return piece.source + (piece.kind === "copied" ? position - piece.from : 0);
    };
    return { source, text, toSource, pieces, sourceLines: output.lines };
  }
}

export function isList(chunk: Chunk): chunk is readonly Chunk[] {
  return Array.isArray(chunk);
}

/** The text so far, and where its pieces come from. */
class Output {
  readonly texts: string[] = [];
  private length = 0;
  readonly pieces: Piece[] = [];
  private marked = 0;
  /** The piece that the next new text begins, if it does not belong to the last. */
  private next: Piece["kind"] | undefined = "continued";
  readonly lines: number[];
  /** How many line breaks of the source have been written. */
  private line = 0;

  constructor(
    private readonly source: string,
    private readonly keepsLines: boolean,
  ) {
    this.lines = lineStarts(source);
  }

  mark(at: number): void {
    if (at >= 0) this.marked = at;
    this.next = at >= 0 ? "marked" : "unmapped";
  }

  write(text: string): void {
    if (!text) return;
    if (this.next) this.pieces.push({ from: this.length, source: this.marked, kind: this.next });
    this.next = undefined;
    this.texts.push(text);
    this.length += text.length;
  }

  copy(start: number, end: number): void {
    const { lines } = this;
    if (this.keepsLines) {
      const first = firstAtOrAfter(lines, start + 1) - 1;
      if (first > this.line) this.write("\n".repeat(first - this.line));
      this.line = Math.max(this.line, first) + firstAtOrAfter(lines, end + 1) - 1 - first;
    }
    if (start === end) return;
    this.pieces.push({ from: this.length, source: start, kind: "copied" });
    this.texts.push(this.source.slice(start, end));
    this.length += end - start;
    this.next = "continued";
  }
}
