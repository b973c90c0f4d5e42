// Edits only insert text, so the user's comments and layout stay.
import type { Span } from "../../../compiler";

export function insert(text: string, position: number, added: string): string {
  return text.slice(0, position) + added + text.slice(position);
}

export function lineBreakOf(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? "\n";
}

const COMMENT = String.raw`\/\/.*|\/\*[^]*?\*\/`;
const COMMA = new RegExp(String.raw`^(?:\s|${COMMENT})*,`);
const REST_OF_LINE = new RegExp(String.raw`^(?:[ \t]*(?:${COMMENT}))*`);

/** Adds an item to an array, an object or a call's arguments, in the layout of its last item. An empty `list` spans its brackets. */
export function appendItem(text: string, list: Span, last: Span | undefined, item: string): string {
  const close = list.end - 1;
  if (!last) {
    const space = text[close] === "}" ? " " : "";
    return insert(text, list.start + 1, space + item + (list.start + 1 === close ? space : ""));
  }
  const comma = COMMA.exec(text.slice(last.end, close))?.[0];
  const lineStart = text.lastIndexOf("\n", last.start) + 1;
  const indent = text.slice(lineStart, last.start);
  if (/\S/.test(indent)) return insert(text, last.end, `, ${item}`);

  const afterLast = last.end + (comma?.length ?? 0);
  const lineEnd = afterLast + REST_OF_LINE.exec(text.slice(afterLast, close))![0].length;
  const withItem = insert(text, lineEnd, lineBreakOf(text) + indent + item + (comma ? "," : ""));
  return comma ? withItem : insert(withItem, last.end, ",");
}
