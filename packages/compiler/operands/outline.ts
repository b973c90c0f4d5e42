// Reads the outer level of a type or a signature from its text, so that TypeScript, Flow and JSDoc share one reader.

const PIECE = /\/\*[^]*?\*\/|\/\/.*|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|`(?:\\.|[^`\\])*`|=>|[^]/g;

/** A text, and the same with blanks for its comments and for all that is inside its brackets and quotes. */
export class Outline {
  readonly text: string;
  readonly outer: string;

  constructor(given: string) {
    let [text, outer, depth] = ["", "", 0];
    for (const [found] of given.matchAll(PIECE)) {
      const piece = /^\/[/*]/.test(found) ? " " : found;
      if (/^[)\]}>]$/.test(piece)) depth--;
      text += piece;
      if (depth > 0) outer += " ".repeat(piece.length);
      else outer += piece === "=>" ? "→ " : piece.length > 1 ? `"${" ".repeat(piece.length - 2)}"` : piece;
      if (/^[([{<]$/.test(piece)) depth++;
    }
    [this.text, this.outer] = [text, outer];
  }

  /** The text of each group of a pattern that matches the outer level. The pattern needs the flag `d`. */
  match(pattern: RegExp): (string | undefined)[] | undefined {
    return pattern
      .exec(this.outer)
      ?.indices!.slice(1)
      .map((group) => group && this.text.slice(...group));
  }

  /** The parts between these characters, where they stand at the outer level. Empty parts are left out. */
  split(separators: string): string[] {
    const parts = this.outer.matchAll(new RegExp(`[^${separators}]+`, "g"));
    return [...parts].flatMap(
      (part) => this.text.slice(part.index, part.index + part[0].length).trim() || [],
    );
  }
}
