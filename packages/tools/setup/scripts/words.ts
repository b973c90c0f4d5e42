// Splits a script into commands and words, as far as sh and cmd agree.

export interface Word {
  /** As it is written. */
  readonly raw: string;
  /** Without its quotes. */
  readonly text: string;
  readonly start: number;
}

const WORD = /(?:[^\s"';&|()<>]|"(?:[^"\\]|\\.)*"|'[^']*')+/;
const REDIRECTION = new RegExp(`\\d*[<>]&[\\d-]|[\\d&]?[<>]+\\s*${WORD.source}`);
const PIECE = new RegExp(`(${REDIRECTION.source})|([;&|()\\n])|${WORD.source}`, "g");

/** `offset` is where the text starts in its script. */
export function splitCommands(text: string, offset = 0): Word[][] {
  const commands: Word[][] = [[]];
  for (const { 0: raw, 1: redirection, 2: separator, index } of text.matchAll(PIECE)) {
    if (separator) commands.push([]);
    else if (!redirection) commands.at(-1)!.push({ raw, text: unquote(raw), start: offset + index });
  }
  return commands.filter(({ length }) => length);
}

function unquote(raw: string): string {
  return raw.replace(
    /"((?:[^"\\]|\\.)*)"|'([^']*)'/g,
    (_, double?: string, single?: string) => single ?? double!.replace(/\\(["\\])/g, "$1"),
  );
}
