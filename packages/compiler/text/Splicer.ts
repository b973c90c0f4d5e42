import type { Span } from "../host/layout";
import { lineOf, lineStarts } from "./lines";
import { firstIndexWhere, lastAtOrBefore } from "./search";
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

/** A chunk whose place in the output is wanted. */
interface Labelled<Inner> {
  readonly label: object;
  readonly chunk: Inner;
}

/** Ends the innermost labelled chunk. */
const LABEL_END: Mark = { at: -2 };

/** New text, a slice, a mark, or a list of these. */
export type Chunk = string | Slice | Mark | Labelled<Chunk> | readonly Chunk[];

/** A chunk in which a span stands for that stretch of the source, with the edits inside it. */
export type Part = string | Span | Mark | Labelled<Part> | readonly Part[];

/** The labels around a piece, the innermost first. */
export interface Labels {
  readonly label: object;
  readonly start: number;
  readonly outer: Labels | undefined;
}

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
  readonly labels: Labels | undefined;
}

export interface Spliced extends Rewriting {
  readonly pieces: readonly Piece[];
  /** Where each label first stands in the output. */
  readonly spans: ReadonlyMap<object, Span>;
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

  /** The same for a part. The edits inside it have to have been made. */
  edit({ start, end }: Span, part: Part): void {
    const chunkOf = (each: Part): Chunk => {
      if (typeof each === "string") return each;
      if (Array.isArray(each)) return each.map(chunkOf);
      if ("label" in each) return { label: each.label, chunk: chunkOf(each.chunk) };
      return "start" in each ? this.slice(each.start, each.end) : (each as Mark);
    };
    this.replace(start, end, chunkOf(part));
  }

  /** With `keepsLines`, line breaks are added before each slice that would otherwise come on too early a line. */
  finish(keepsLines = false): Spliced {
    const { source } = this;
    // At one place, the last replacement made is the outermost.
    const sorted = [...this.replacements].sort((a, b) => a.start - b.start || b.index - a.index);
    const output = new Output(source, keepsLines);

    const pending: Chunk[] = [this.slice(0, source.length)];
    for (let chunk = pending.pop(); chunk !== undefined; chunk = pending.pop()) {
      if (typeof chunk === "string") output.write(chunk);
      else if (isList(chunk))
        for (let index = chunk.length - 1; index >= 0; index--) pending.push(chunk[index]);
      else if (chunk === LABEL_END) output.endLabel();
      else if ("at" in chunk) output.mark(chunk.at);
      else if ("label" in chunk) {
        output.startLabel(chunk.label);
        pending.push(LABEL_END, chunk.chunk);
      } else {
        const { start, end, madeBefore } = chunk;
        const next = firstWithin(sorted, chunk);
        output.copy(start, next ? next.start : end);
        if (!next) continue;
        output.mark(next.start);
        pending.push({ start: next.end, end, madeBefore }, next.chunk);
      }
    }

    const { pieces, spans } = output;
    const text = output.texts.join("");
    const toSource = (position: number): number => {
      const piece = pieces[lastAtOrBefore(pieces, (each) => each.from, position)];
      return !piece ? 0 : piece.source + (piece.kind === "copied" ? position - piece.from : 0);
    };
    return { source, text, toSource, pieces, spans, sourceLines: output.lines };
  }
}

/** The first replacement that lies in a slice, and was made before it. Of those at one place, it is the outermost. */
function firstWithin(
  sorted: readonly Replacement[],
  { start, end, madeBefore }: Slice,
): Replacement | undefined {
  const isPast = (each: Replacement): boolean =>
    each.start > start || (each.start === start && each.index < madeBefore);
  for (
    let index = firstIndexWhere(sorted, isPast);
    index < sorted.length && sorted[index].start < end;
    index++
  )
    if (sorted[index].index < madeBefore && sorted[index].end <= end) return sorted[index];
  return undefined;
}

export function isList(chunk: Chunk): chunk is readonly Chunk[] {
  return Array.isArray(chunk);
}

/** The text so far, and where its pieces come from. */
class Output {
  readonly texts: string[] = [];
  private length = 0;
  readonly pieces: Piece[] = [];
  readonly spans = new Map<object, Span>();
  private labels: Labels | undefined;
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

  startLabel(label: object): void {
    this.labels = { label, start: this.length, outer: this.labels };
    this.next ??= "continued";
  }

  endLabel(): void {
    const { label, start, outer } = this.labels!;
    if (!this.spans.has(label)) this.spans.set(label, { start, end: this.length });
    this.labels = outer;
    this.next ??= "continued";
  }

  write(text: string): void {
    if (!text) return;
    if (this.next)
      this.pieces.push({ from: this.length, source: this.marked, kind: this.next, labels: this.labels });
    this.next = undefined;
    this.texts.push(text);
    this.length += text.length;
  }

  copy(start: number, end: number): void {
    const { lines } = this;
    if (this.keepsLines) {
      const first = lineOf(lines, start);
      if (first > this.line) this.write("\n".repeat(first - this.line));
      this.line = Math.max(this.line, first) + lineOf(lines, end) - first;
    }
    if (start === end) return;
    this.pieces.push({ from: this.length, source: start, kind: "copied", labels: this.labels });
    this.texts.push(this.source.slice(start, end));
    this.length += end - start;
    this.next = "continued";
  }
}
