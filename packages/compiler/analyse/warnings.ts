import { meantDirective } from "../directives";
import type { Span } from "../host/layout";
import type { Analysis } from "./analyse";
import type { Item } from "./Item";

/** A warning, at its place in a text. */
export interface PlacedWarning extends Span {
  readonly message: string;
}

interface Warning<N> {
  readonly node: N;
  readonly message: string;
}

/** The strings that are meant as a directive of ours, and have no effect. */
export function findWarnings<N>({ items }: Analysis<N>): Warning<N>[] {
  const warnings: Warning<N>[] = [];
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    if (item.kind !== "statement") continue;
    const { shape, node } = item.parts[0].bare;
    const text = shape.is === "literal" || shape.is === "template" ? shape.text : undefined;
    const message = text && directiveWarning(text, isDirective(item));
    if (message) warnings.push({ node, message });
  }
  return warnings;
}

/** What is wrong with a string that stands as a statement, if it is meant as a directive of ours. */
export function directiveWarning(text: string, isDirective: boolean): string | undefined {
  const meant = meantDirective(text);
  if (meant && text !== meant) return `"${text}" has no effect. Did you mean "${meant}"?`;
  if (!meant || isDirective) return undefined;
  return `"${text}" has no effect here. It must be a plain string at the very top of a file or a function, before any import or other statement.`;
}

function isDirective<N>(statement: Item<N>): boolean {
  const { shape, parts } = statement.parent!;
  if (shape.is !== "program" && shape.is !== "function") return false;
  const first = shape.is === "function" ? (shape.outside ?? 0) + shape.parameters : 0;
  return parts.indexOf(statement) < first + shape.directives.length;
}

/** `place` is `file:line:column`. */
export function formatWarning(place: string, message: string): string {
  return `symops: ${place}: warning: ${message}`;
}
