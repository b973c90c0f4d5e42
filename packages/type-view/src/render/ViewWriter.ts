import type { Piece } from "./PositionMap";

const COMMENTS_AND_BREAKS =
  /("(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*')|\/\/.*|\/\*[^]*?\*\/|[\r\n\u2028\u2029]/g;

/** A place in the view that is being written. */
export interface Mark {
  readonly position: number;
  readonly piece: number;
}

/** Writes a view from left to right, and records where each piece of it comes from. `S` is a site. */
export class ViewWriter<S> {
  readonly pieces: Piece<S>[] = [];
  private readonly texts: string[] = [];
  /** How much of the view has been written. */
  position = 0;
  /** How much of the user's text has been copied or skipped. */
  private consumed = 0;

  constructor(private readonly source: string) {}

  get mark(): Mark {
    return { position: this.position, piece: this.pieces.length };
  }

  /** Copies the user's text up to a position. */
  copyTo(end: number): void {
    if (end <= this.consumed) return;
    this.add(this.source.slice(this.consumed, end), this.consumed);
    this.consumed = end;
  }

  /** Leaves out the user's text up to a position. */
  skipTo(end: number): void {
    this.consumed = end;
  }

  generate(text: string, site: S): void {
    if (text) this.add(text, this.consumed, site);
  }

  /** Writes again what lies between two marks, on one line. */
  repeat(from: Mark, to: Mark): void {
    for (let index = from.piece; index < to.piece; index++) {
      const { source, site } = this.pieces[index];
      this.add(onOneLine(this.texts[index]), source, site, true);
    }
  }

  /** Copies the rest of the user's text, and gives the view. */
  finish(): string {
    this.add(this.source.slice(this.consumed), this.consumed);
    return this.texts.join("");
  }

  private add(text: string, source: number, site?: S, isCopy?: boolean): void {
    this.pieces.push({ view: this.position, length: text.length, source, site, isCopy });
    this.texts.push(text);
    this.position += text.length;
  }
}

/** Blanks comments and line breaks, and keeps the length. */
function onOneLine(text: string): string {
  if (!/[\r\n\u2028\u2029]/.test(text)) return text;
  return text.replace(COMMENTS_AND_BREAKS, (match, quoted?: string) => quoted ?? " ".repeat(match.length));
}
