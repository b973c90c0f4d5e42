// The names that the lowering adds to a file.
import type { Item } from "./analyse/Item";
import { mayCallMock, MOCK_PREFIX } from "./neighbours";

/** A prefix that none of a file's names starts with. */
export function choosePrefix<N>(items: readonly Item<N>[], names: ReadonlySet<string>): string {
  let prefix = `${mayCallMock(items) ? MOCK_PREFIX : "_"}$`;
  for (const name of names) while (name.startsWith(prefix)) prefix += "$";
  return prefix;
}

/** Matches the start of a name that has any prefix of `choosePrefix`'s. */
export const INJECTED_NAME = new RegExp(`^(_|${MOCK_PREFIX})\\$+`);
