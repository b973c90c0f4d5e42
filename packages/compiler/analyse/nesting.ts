import { SymopsError } from "../SymopsError";
import type { Analysis } from "./analyse";
import type { Item } from "./Item";

/**
 * How deep sites may nest through calls, conditionals, functions and assignments. Each such level is deeper
 * in the output than in the source, and the hosts print by recursion. Operators on operators come out flat.
 */
const MOST_LEVELS = 200;

/** Gives a node's `file:line:column`. */
export type Locate<N> = (node: N) => string;

/** Refuses a file whose output could overflow the host's stack. */
export function checkNesting<N>(analysis: Analysis<N>, locate: Locate<N>): void {
  if (analysis.depth <= MOST_LEVELS) return;
  const { item, depth } = deepest(analysis);
  if (depth <= MOST_LEVELS) return;
  throw new SymopsError(
    `${locate(item.node)}: operators are nested ${depth} levels deep here, and the limit is ${MOST_LEVELS}. ` +
      'Move a part of it into a variable, or begin its function with "use native operators".',
  );
}

/** A function takes the host about twice the stack that a call does. */
function levelsOf<N>({ isSite, isUpdate, consumer, kind, height }: Item<N>, around: number): number {
  if (isSite) return Number(isUpdate || !consumer!.isSite);
  return kind === "function" && around > 0 && height > 0 ? 2 : 0;
}

/** The node that has the most levels around it, itself included. */
function deepest<N>({ items }: Analysis<N>): { item: Item<N>; depth: number } {
  let found = { item: items.at(-1)!, depth: 0 };
  const pending = [found];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (next.depth > found.depth) found = next;
    for (const item of next.item.parts)
      pending.push({ item, depth: next.depth + levelsOf(item, next.depth) });
  }
  return found;
}
