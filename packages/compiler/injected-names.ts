// The names that the lowering adds to a file.
import type { Item } from "./analyse/Item";
import { mayCallMock, MOCK_PREFIX } from "./neighbours/jest";

/** A prefix that none of a file's names starts with. */
export function choosePrefix<N>(items: readonly Item<N>[], names: ReadonlySet<string>): string {
  let prefix = `${mayCallMock(items) ? MOCK_PREFIX : "_"}$`;
  for (const name of names) while (name.startsWith(prefix)) prefix += "$";
  return prefix;
}

/** Matches the start of a name that has any prefix of `choosePrefix`'s. */
export const INJECTED_NAME = new RegExp(`^(_|${MOCK_PREFIX})\\$+`);

/** Whether a name is this word with such a prefix, and perhaps a number. */
export function isInjected(name: string, word: string): boolean {
  return name.includes(word) && name.replace(INJECTED_NAME, "$").replace(/\d+$/, "") === `$${word}`;
}

/** Whether an earlier pass over a file has added this word to its names. */
export function hasInjected(names: ReadonlySet<string>, word: string): boolean {
  return [...names].some((name) => isInjected(name, word));
}
