import { lastAtOrBefore } from "./search";
import type { Rewriting } from "./source-map";

/** A stretch of the source, with the replacements that had been made in it when it was taken. */
interface Slice {
  readonly start: number;
  readonly end: number;
  readonly madeBefore: number;
}

/** New text, a slice, a mark of where the new text after it comes from, or a list of these. */
export type Chunk = string | Slice | { readonly at: number } | readonly Chunk[];

interface Replacement {
  readonly start: number;
  readonly end: number;
  readonly index: number;
  readonly chunk: Chunk;
}

/** Replaces stretches of a text, inner ones first, with chunks that may quote it. Nothing is copied until the end. */
export class Splicer {
  private readonly replacements: Replacement[] = [];

  constructor(private readonly source: string) {}

  slice(start: number, end: number): Chunk {
    return { start, end, madeBefore: this.replacements.length };
  }

  replace(start: number, end: number, chunk: Chunk): void {
    this.replacements.push({ start, end, chunk, index: this.replacements.length });
  }

  finish(): Rewriting {
    const { source } = this;
    // At one place, the last replacement made is the outermost.
    const sorted = [...this.replacements].sort((a, b) => a.start - b.start || b.index - a.index);
    const firstFrom = (position: number): number => {
      const before = lastAtOrBefore(sorted, (each) => each.start, position - 1);
      return sorted[before]?.start < position ? before + 1 : before;
    };

    const texts: string[] = [];
    const pieces: { from: number; source: number; isNew: boolean }[] = [];
    let [length, mark] = [0, 0];
    const write = (text: string, start?: number): void => {
      if (!text) return;
      pieces.push({ from: length, source: start ?? mark, isNew: start === undefined });
      texts.push(text);
      length += text.length;
    };

    const pending = [this.slice(0, source.length)];
    for (let chunk = pending.pop(); chunk !== undefined; chunk = pending.pop()) {
      if (typeof chunk === "string") write(chunk);
      else if ("at" in chunk && typeof chunk.at === "number") mark = chunk.at;
      else if (!("madeBefore" in chunk))
        for (const each of (chunk as Chunk[]).toReversed()) pending.push(each);
      else {
        const { start, end, madeBefore } = chunk;
        let index = firstFrom(start);
        while (sorted[index]?.start < end && (sorted[index].index >= madeBefore || sorted[index].end > end))
          index++;
        const next = sorted[index]?.start < end ? sorted[index] : undefined;
        write(source.slice(start, next?.start ?? end), start);
        if (next) pending.push({ start: next.end, end, madeBefore }, next.chunk, { at: next.start });
      }
    }

    const toSource = (position: number): number => {
      const piece = pieces[lastAtOrBefore(pieces, (each) => each.from, position)];
      return piece.source + (piece.isNew ? 0 : position - piece.from);
    };
    return { source, text: texts.join(""), toSource };
  }
}
