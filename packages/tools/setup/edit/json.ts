// Edits JSON with comments. We insert items ourselves, because jsonc-parser reformats the lines around an insertion.
import { applyEdits, findNodeAtLocation, type JSONPath, modify, type Node, parseTree } from "jsonc-parser";
import type { Span } from "../../../compiler";
import { appendItem } from "./insert";

const LENIENT = { allowTrailingComma: true, allowEmptyContent: true };

/** On one line, with the spaces that a person would write. */
function printJson(value: unknown): string {
  return JSON.stringify(value, null, 1)
    .replace(/(?<=\[)\n *|\n *(?=\])/g, "")
    .replace(/\n */g, " ");
}

const spanOf = ({ offset, length }: Node): Span => ({ start: offset, end: offset + length });

function appendTo(text: string, list: Node, item: string): string {
  const last = list.children?.at(-1);
  return appendItem(text, spanOf(list), last && spanOf(last), item);
}

/** Sets a property, and makes the objects that lead to it. */
export function setJson(text: string, path: JSONPath, value: unknown): string {
  const root = parseTree(text, [], LENIENT);
  const key = path.at(-1)!;
  if (!root) {
    const whole = path.reduceRight((inner, each) => ({ [each]: inner }), value);
    return `${text}${JSON.stringify(whole, null, 2)}\n`;
  }
  if (findNodeAtLocation(root, path)) return applyEdits(text, modify(text, path, value, {}));
  const parent = findNodeAtLocation(root, path.slice(0, -1));
  if (parent?.type !== "object") return setJson(text, path.slice(0, -1), { [key]: value });
  return appendTo(text, parent, `${JSON.stringify(key)}: ${printJson(value)}`);
}

/** Removes a property, with its comma. */
export function removeJson(text: string, path: JSONPath): string {
  const property = findNodeAtLocation(parseTree(text, [], LENIENT)!, path)!.parent!;
  const { children: siblings = [], offset, length } = property.parent!;
  const index = siblings.indexOf(property);
  const [before, next] = [siblings[index - 1], siblings[index + 1]];
  if (next) return text.slice(0, property.offset) + text.slice(next.offset);
  if (before) return text.slice(0, spanOf(before).end) + text.slice(spanOf(property).end);
  return text.slice(0, offset + 1) + text.slice(offset + length - 1);
}

/** Adds a value to an array, which need not be there yet. */
export function appendJson(text: string, path: JSONPath, value: unknown): string {
  const root = parseTree(text, [], LENIENT);
  const list = root && findNodeAtLocation(root, path);
  return list?.type === "array" ? appendTo(text, list, printJson(value)) : setJson(text, path, [value]);
}
