import { firstIndexWhere } from "./search";

export function lineStarts(text: string): number[] {
  const starts = [0];
  const lineBreak = /\r\n?|[\n\u2028\u2029]/g;
  while (lineBreak.test(text)) starts.push(lineBreak.lastIndex);
  return starts;
}

export function lineOf(starts: readonly number[], position: number): number {
  return firstIndexWhere(starts, (start) => start > position) - 1;
}

export function lineAndColumn(starts: readonly number[], position: number): [line: number, column: number] {
  const line = lineOf(starts, position);
  return [line, position - starts[line]];
}

/** `file:line:column`, as messages give it. */
export function placeIn(file: string, text: string, position: number): string {
  const [line, column] = lineAndColumn(lineStarts(text), position);
  return `${file}:${line + 1}:${column + 1}`;
}
