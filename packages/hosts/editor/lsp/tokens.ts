import type { ServedView } from "./ServedView";

/** Each token is five numbers: its line and column, both from the last token's, then its length, type and modifiers. */
const NUMBERS = 5;

/** Carries semantic tokens from the view to the user's text. */
export function tokensToSource(served: ServedView, data: readonly number[]): number[] {
  const tokens: { offset: number; rest: number[] }[] = [];
  let [line, character] = [0, 0];
  for (let index = 0; index < data.length; index += NUMBERS) {
    const [lines, columns, ...rest] = data.slice(index, index + NUMBERS);
    [line, character] = [line + lines, (lines ? 0 : character) + columns];
    const offset = served.rewritten.tokenToSource(served.offsetOf({ line, character }));
    if (offset !== undefined) tokens.push({ offset, rest });
  }

  // The view may have a right operand before its left one.
  tokens.sort((a, b) => a.offset - b.offset);
  let last = { line: 0, character: 0 };
  return tokens.flatMap(({ offset, rest }) => {
    const [before, at] = [last, served.source.positionAt(offset)];
    last = at;
    return [at.line - before.line, at.character - (at.line === before.line ? before.character : 0), ...rest];
  });
}
