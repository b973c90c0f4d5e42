import type { Item } from "../analyse/Item";
import { keyOf } from "../analyse/members";
import type { Builder, StatementBuilder } from "../host/builder";

/**
 * Vitest runs `vi.hoisted` before a file's imports, so there the runtime has to be loaded in the same way.
 *
 * import { add as _$add } from "symops"  →  const { add: _$add } = await vi.hoisted(() => import("symops"))
 */
export function withEarlyImports<N, E, S>(
  build: Builder<N, E> & StatementBuilder<E, S>,
  items: readonly Item<N>[],
): typeof build {
  if (!items.at(-1)!.parts.some(callsHoisted)) return build;
  const importNames = (names: ReadonlyMap<string, string>, source: string): S => {
    const load = build.arrow([], build.call(build.name("import"), [build.literal(source)]));
    return build.awaitNames!(names, build.call(build.member(build.name("vi"), "hoisted"), [load]));
  };
  return { ...build, importNames };
}

/** Whether a statement is `vi.hoisted(…)`, or declares a variable with its value. */
function callsHoisted<N>({ bare: { kind, parts } }: Item<N>): boolean {
  if (kind === "statement" || kind === "await") return callsHoisted(parts[0]);
  if (kind === "call") return keyOf(parts[0]) === "hoisted" && parts[0].parts[0].name === "vi";
  const declarators =
    kind === "other" ? parts.filter((part) => part.kind === "other" && part.shape.declares) : [];
  return declarators.some(({ parts: [, value] }) => value && callsHoisted(value));
}
