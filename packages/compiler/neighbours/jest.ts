import type { Item } from "../analyse/Item";
import type { Builder, StatementBuilder } from "../host/builder";
import type { Loading, Prelude } from "../lower/prelude";
import { INTERNAL, RUNTIME } from "../module-names";

/** babel-jest lets a `jest.mock` factory use an outer name only if that starts with this. */
export const MOCK_PREFIX = "mock";

const GLOBALS = "@jest/globals";

export function mayCallMock<N>(items: readonly Item<N>[]): boolean {
  return items.some(({ kind, shape }) => kind === "member" && (shape as { name?: string }).name === "mock");
}

/** `jest.unmock("symops")`, which keeps what we load from being mocked. None if the file has its own `jest`. */
export function unmockRuntime<N, E, S>(
  build: Builder<N, E> & StatementBuilder<E, S>,
  items: readonly Item<N>[],
  { imports }: Prelude<E>,
  loading: Loading,
): S[] {
  const declared = items.at(-1)!.parts[0]?.place.scope.bindings.get("jest")?.declaration;
  if (declared && declared.imported?.source !== GLOBALS) return [];
  // Jest's Babel preset moves a call on the bare name, or on an import, above the imports. A tool that keeps the order
  // has not yet loaded the file's own import of the name.
  const own = `${MOCK_PREFIX}$jest`;
  const isImported = !!declared && loading !== "require";
  const jest = (): E =>
    loading === "require"
      ? build.member(build.call(build.name("require"), [build.literal(GLOBALS)]), "jest")
      : build.name(isImported ? own : "jest");
  const sources = imports.flatMap(({ source }) => (source === INTERNAL ? [RUNTIME, INTERNAL] : source));
  const calls = sources.map((source) =>
    build.expression(build.call(build.member(jest(), "unmock"), [build.literal(source)])),
  );
  return isImported && calls.length
    ? [build.importNames(new Map([["jest", own]]), GLOBALS), ...calls]
    : calls;
}
