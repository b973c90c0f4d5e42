// The names that the lowering adds to a file.
/**
 * A prefix that no name in the file starts with.
 * babel-jest lets a `jest.mock` factory use an outer name only if that starts with `mock`.
 */
export function choosePrefix(names: ReadonlySet<string>, callsMock: boolean): string {
  let prefix = callsMock ? "mock$" : "_$";
  for (const name of names) while (name.startsWith(prefix)) prefix += "$";
  return prefix;
}

/** Matches the start of a name that has any prefix of `choosePrefix`'s. */
export const INJECTED_NAME = /^(_|mock)\$+/;
