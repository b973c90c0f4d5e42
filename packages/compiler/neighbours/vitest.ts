import type { Item } from "../analyse/Item";
import { keyOf } from "../analyse/members";
import type { Builder, StatementBuilder } from "../host/builder";

/**
 * Vitest runs `vi.hoisted` before a file's imports, so there the runtime has to be loaded in the same way.
 *
 * import { add as _$add } from "…"  →  const { add: _$add } = await vi.hoisted(() => import("…"))
 */
export function withEarlyImports<N, E, S>(
  build: Builder<N, E> & StatementBuilder<E, S>,
  items: readonly Item<N>[],
): typeof build {
  const call = items.find(hoisterOf);
  if (!call) return build;
  const importNames = (names: ReadonlyMap<string, string>, source: string): S => {
    const load = build.arrow([], build.call(build.name("import"), [build.literal(source)]));
    return build.awaitNames!(
      names,
      build.call(build.member(build.name(hoisterOf(call)!), "hoisted"), [load]),
    );
  };
  return { ...build, importNames };
}

/** For `vi.hoisted(…)` or `vitest.hoisted(…)`, the name before the dot. Vitest moves it from wherever it stands. */
function hoisterOf<N>({ kind, parts }: Item<N>): string | undefined {
  const object = kind === "call" && keyOf(parts[0]) === "hoisted" ? parts[0].parts[0] : undefined;
  const isOwn = object?.binding && !object.binding.declaration.imported;
  return !isOwn && (object?.name === "vi" || object?.name === "vitest") ? object.name : undefined;
}
