import type { Position, Range } from "vscode-languageserver-protocol";
import { lastAtOrBefore, type Span } from "../../../compiler";

/** The unit in which the editor and the compiler's server have agreed to count columns. */
export type Encoding = "utf-8" | "utf-16";

/** A text, and the way between its offsets and the protocol's positions. */
export class Lines {
  private found: number[] | undefined;

  constructor(
    readonly text: string,
    private readonly encoding: Encoding,
  ) {}

  /** Unlike JavaScript, the protocol has only these three line breaks. */
  private get starts(): number[] {
    return (this.found ??= [
      0,
      ...[...this.text.matchAll(/\r\n?|\n/g)].map((match) => match.index + match[0].length),
    ]);
  }

  /** A column past the end of its line means that end. */
  offsetAt({ line, character }: Position): number {
    const start = this.starts[line];
    if (start === undefined) return this.text.length;
    const content = this.text.slice(start, this.starts[line + 1]).replace(/\r?\n?$/, "");
    if (this.encoding === "utf-16") return start + Math.min(character, content.length);
    return start + Buffer.from(content).toString("utf8", 0, character).length;
  }

  positionAt(offset: number): Position {
    const line = lastAtOrBefore(this.starts, (start) => start, offset);
    const before = this.text.slice(this.starts[line], offset);
    return { line, character: this.encoding === "utf-16" ? before.length : Buffer.byteLength(before) };
  }

  spanOf({ start, end }: Range): Span {
    return { start: this.offsetAt(start), end: this.offsetAt(end) };
  }

  rangeOf({ start, end }: Span): Range {
    return { start: this.positionAt(start), end: this.positionAt(end) };
  }
}
