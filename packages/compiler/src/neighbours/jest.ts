import type { Item } from "../analyse/Item";
import type { Builder, StatementBuilder } from "../host/builder";
import type { Loading, Prelude } from "../lower/prelude";

/** babel-jest lets a `jest.mock` factory use an outer name only if that starts with this. */
export const MOCK_PREFIX = "mock";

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
  if (declared && declared.imported?.source !== "@jest/globals") return [];
  // Jest's Babel preset moves a call on the bare name above the imports. Without it, the name may not exist.
  const jest = (): E =>
    loading === "require"
      ? build.member(build.call(build.name("require"), [build.literal("@jest/globals")]), "jest")
      : build.name("jest");
  return imports.map(({ source }) =>
    build.expression(build.call(build.member(jest(), "unmock"), [build.literal(source)])),
  );
}
