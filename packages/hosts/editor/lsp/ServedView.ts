import type { Position, Range, TextEdit } from "vscode-languageserver-protocol";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { HELPER, type Span } from "../../../compiler";
import { GLOBALS_FILE, HELPER_FILE } from "../../../types";
import type { Rewritten } from "../Rewritten";
import { documentOf, rangeIn, spanIn } from "./Documents";

/** The compiler's server takes its files from the tsconfig, so a view has to bring the two others that it needs. */
const HEADER = [GLOBALS_FILE, HELPER_FILE].map((name) => `/// <reference path="${name}" />\n`).join("");

/** A view as the compiler's server is shown it, and the way between positions there and in the user's text. */
export class ServedView {
  readonly source: TextDocument;
  readonly lines: TextDocument;
  /** Nothing may come before a `#!` line. */
  private readonly headerStart: number;

  constructor(readonly rewritten: Rewritten) {
    const { source, text } = rewritten;
    this.headerStart = /^#!.*(\r\n?|\n)/.exec(text)?.[0].length ?? 0;
    this.source = documentOf(source);
    this.lines = documentOf(text.slice(0, this.headerStart) + HEADER + text.slice(this.headerStart));
  }

  /** The position of an offset in the view. */
  positionOf(offset: number): Position {
    return this.lines.positionAt(offset < this.headerStart ? offset : offset + HEADER.length);
  }

  /** The offset in the view of a position. All of the header is at one offset. */
  offsetOf(position: Position): number {
    const offset = this.lines.offsetAt(position);
    return offset <= this.headerStart ? offset : Math.max(this.headerStart, offset - HEADER.length);
  }

  cursorToView(position: Position): Position {
    return this.positionOf(this.rewritten.cursorToView(this.source.offsetAt(position)));
  }

  rangeToView(range: Range): Range {
    const { start, end } = this.rewritten.map.spanToView(spanIn(this.source, range));
    return { start: this.positionOf(start), end: this.positionOf(end) };
  }

  positionToSource(position: Position): Position {
    return this.source.positionAt(this.rewritten.map.toSource(this.offsetOf(position)));
  }

  /** Nothing, for a range in generated text. */
  rangeToSource(range: Range): Range | undefined {
    const span = this.spanOf(range);
    const isInHeader =
      span.start === span.end && this.lines.offsetAt(range.start) < this.lines.offsetAt(range.end);
    const mapped = isInHeader ? undefined : this.rewritten.map.spanToSource(span);
    return mapped && rangeIn(this.source, mapped);
  }

  frameToSource(range: Range): Range {
    return rangeIn(this.source, this.rewritten.frameToSource(this.spanOf(range)));
  }

  /** The same edits of the user's text, or nothing if one of them cannot be told from generated text. */
  editsToSource<E extends TextEdit>(edits: readonly E[]): E[] | undefined {
    const mapped = new Map<string, E>();
    for (const [index, edit] of edits.entries()) {
      const range = this.rangeToSource(edit.range);
      let newText = this.rewritten.restoreOperators(edit.newText);
      if (!range || newText.includes(HELPER) || newText.includes(HELPER_FILE)) return undefined;
      // The compiler parts a first import from the header by a blank line.
      if (!this.offsetOf(edit.range.end)) newText = newText.replace(/^\r?\n(?=.)/, "");
      // An assignment's target is in the view twice. Two insertions at one place are both meant.
      const { start, end } = this.spanOf(edit.range);
      mapped.set(JSON.stringify([range, newText, start === end && index]), { ...edit, range, newText });
    }
    return [...mapped.values()];
  }

  private spanOf({ start, end }: Range): Span {
    return { start: this.offsetOf(start), end: this.offsetOf(end) };
  }
}
