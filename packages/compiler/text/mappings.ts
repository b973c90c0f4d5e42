// The source map of spliced text.
import { lineOf } from "./lines";
import type { Spliced } from "./Splicer";

/**
 * The `mappings` from a spliced text to its one source. Each token that was copied has a segment, since
 * consumers do not count columns on from one. New text has one at each mark.
 */
export function mappingsOf({ text, pieces, sourceLines }: Spliced): string {
  const writer = new SegmentWriter(text.length);
  for (let index = 0; index < pieces.length; index++) {
    const { from, source, kind } = pieces[index];
    const end = index + 1 < pieces.length ? pieces[index + 1].from : text.length;
    if (kind === "unmapped") writer.unmap(from);
    else if (kind !== "continued") {
      const line = lineOf(sourceLines, source);
      if (kind === "marked") writer.map(from, line, source - sourceLines[line]);
      else mapTokens(writer, text, from, end, line, source - sourceLines[line]);
    }
    if (kind === "copied") continue;
    for (let position = from; position < end; position++)
      if (text.charCodeAt(position) === LINE_FEED) writer.startLine(position + 1);
  }
  // Node misreads a segment with no source at the very end.
  writer.startLine(text.length);
  return writer.toString();
}

/**
 * Maps the start of each word and each other sign in copied text. What looks like a comment at the start of a
 * line gets one segment a line: that may be wrong in a template, and then costs only the columns.
 */
function mapTokens(
  writer: SegmentWriter,
  text: string,
  start: number,
  end: number,
  line: number,
  column: number,
): void {
  let lineStart = start - column;
  let isInWord = false;
  let isFirst = column === 0;
  let commentEnd = 0;
  for (let position = start; position < end; position++) {
    const code = text.charCodeAt(position);
    if (code === LINE_FEED || code === RETURN || code === 0x2028 || code === 0x2029) {
      if (code === RETURN && text.charCodeAt(position + 1) === LINE_FEED) continue;
      writer.startLine((lineStart = position + 1));
      line++;
      isFirst = true;
      isInWord = false;
      if (commentEnd === LINE_END) commentEnd = 0;
    } else if (code <= 32) isInWord = false;
    else if (isFirst || position >= commentEnd) {
      const isWord = code > 127 || WORD[code] === 1;
      if (!isWord || !isInWord) writer.map(position, line, position - lineStart);
      if (isFirst && code === SLASH && position >= commentEnd) commentEnd = endOfComment(text, position);
      isInWord = isWord;
      isFirst = false;
    }
  }
}

/** Zero if no comment starts at this slash. */
function endOfComment(text: string, slash: number): number {
  if (text[slash + 1] === "/") return LINE_END;
  return text[slash + 1] === "*" ? text.indexOf("*/", slash + 2) + 2 : 0;
}

/** Stands for the end of the line, and is past every position. */
const LINE_END = 2 ** 30 - 1;
const LINE_FEED = 10;
const RETURN = 13;
const SLASH = 47;
const WORD = Uint8Array.from({ length: 128 }, (_, code) => Number(/[\w$]/.test(String.fromCharCode(code))));
const DIGITS = Uint8Array.from("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/", (digit) =>
  digit.charCodeAt(0),
);
const COMMA = 44;
const SEMICOLON = 59;
const LONGEST_SEGMENT = 32;

/** Encodes segments as they come. A list of them for an encoder would take most of the time of a compilation. */
class SegmentWriter {
  private bytes: Uint8Array;
  private length = 0;
  private isLineEmpty = true;
  /** Where in the text the last segment or the line starts. */
  private position = 0;
  private sourceLine = 0;
  private sourceColumn = 0;

  constructor(expectedLength: number) {
    this.bytes = new Uint8Array(expectedLength + LONGEST_SEGMENT);
  }

  map(position: number, sourceLine: number, sourceColumn: number): void {
    this.unmap(position);
    this.bytes[this.length++] = DIGITS[0];
    this.number(sourceLine - this.sourceLine);
    this.number(sourceColumn - this.sourceColumn);
    this.sourceLine = sourceLine;
    this.sourceColumn = sourceColumn;
  }

  /** A segment with no source. */
  unmap(position: number): void {
    this.makeRoom();
    if (!this.isLineEmpty) this.bytes[this.length++] = COMMA;
    this.number(position - this.position);
    this.isLineEmpty = false;
    this.position = position;
  }

  startLine(position: number): void {
    this.makeRoom();
    this.bytes[this.length++] = SEMICOLON;
    this.isLineEmpty = true;
    this.position = position;
  }

  toString(): string {
    return new TextDecoder().decode(this.bytes.subarray(0, this.length));
  }

  private number(value: number): void {
    let rest = value < 0 ? (-value << 1) | 1 : value << 1;
    for (; rest > 31; rest >>>= 5) this.bytes[this.length++] = DIGITS[(rest & 31) | 32];
    this.bytes[this.length++] = DIGITS[rest];
  }

  private makeRoom(): void {
    if (this.length + LONGEST_SEGMENT <= this.bytes.length) return;
    const larger = new Uint8Array(this.bytes.length * 2);
    larger.set(this.bytes);
    this.bytes = larger;
  }
}
