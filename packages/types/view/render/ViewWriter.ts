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
  /** Where the user's text that was copied last ends. */
  private consumed = 0;

  constructor(private readonly source: string) {}

  get mark(): Mark {
    return { position: this.position, piece: this.pieces.length };
  }

  /** Copies a stretch of the user's text. */
  copy(start: number, end: number): void {
    if (end > start) this.add(this.source.slice(start, end), start);
    this.consumed = Math.max(start, end);
  }

  generate(text: string, site: S): void {
    if (text) this.add(text, this.consumed, site);
  }

  /** Writes again what lies between two marks, on one line. */
  repeat(from: Mark, to: Mark, isEcho: boolean): void {
    for (let index = from.piece; index < to.piece; index++) {
      const { source, site } = this.pieces[index];
      this.add(onOneLine(this.texts[index]), source, site, true, isEcho || this.pieces[index].isEcho);
    }
  }

  /** Gives the view. Its end has a piece of its own, so that a position there maps too. */
  finish(): string {
    this.add("", this.source.length);
    return this.texts.join("");
  }

  private add(text: string, source: number, site?: S, isCopy?: boolean, isEcho?: boolean): void {
    this.pieces.push({ view: this.position, length: text.length, source, site, isCopy, isEcho });
    this.texts.push(text);
    this.position += text.length;
  }
}

/** Blanks comments and line breaks, and keeps the length. */
function onOneLine(text: string): string {
  if (!/[\r\n\u2028\u2029]/.test(text)) return text;
  return text.replace(COMMENTS_AND_BREAKS, (match, quoted?: string) => quoted ?? " ".repeat(match.length));
}
