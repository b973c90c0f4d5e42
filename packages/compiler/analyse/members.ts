// How a value is used: as the object of a member, as a callee, or as the target of an assignment.
import type { Declaration } from "../host/reader";
import { compoundOperators } from "../operators";
import type { Item } from "./Item";

/** The `item.key` or `item[key]` that a node is the object of. */
export function memberOn<N>(item: Item<N>): Item<N> | undefined {
  const { consumer } = item;
  return consumer?.shape.is === "member" && consumer.parts[0].bare === item ? consumer : undefined;
}

/** The `b` of `a.b` or `a["b"]`. */
export function keyOf<N>({ shape, parts }: Item<N>): string | undefined {
  const key = parts[1]?.bare.shape;
  return shape.is !== "member" ? undefined : (shape.name ?? (key?.is === "literal" ? key.text : undefined));
}

/** For a call of `name` or `namespace.name`: the module and the name that it is imported as. */
export function importCalledBy<N>({ kind, parts }: Item<N>): Declaration["imported"] {
  if (kind !== "call") return undefined;
  const [callee] = parts;
  if (callee.kind !== "member") return callee.binding?.declaration.imported;
  const imported = callee.parts[0].binding?.declaration.imported;
  return imported?.name === "*" ? { source: imported.source, name: keyOf(callee) ?? "" } : undefined;
}

export const ASSIGNMENTS: ReadonlySet<string> = new Set([
  "=",
  "&&=",
  "||=",
  "??=",
  "++",
  "--",
  ...compoundOperators.keys(),
]);

/** Whether a node is the target of an assignment or of `delete`, or stands in a pattern or in a loop's head. */
export function isAssigned<N>(item: Item<N>): boolean {
  const { consumer } = item;
  if (!consumer) return false;
  const { shape, token, parts } = consumer;
  if (token) return parts[0].bare === item && (token === "delete" || ASSIGNMENTS.has(token));
  if (shape.is === "loop") return !!shape.assigns && parts[0].bare === item;
  // Hosts read a pattern as a literal, or as a node of no kind.
  const mayBePattern =
    shape.is === "object" || shape.is === "objectLiteral" || shape.is === "property" || shape.is === "other";
  return mayBePattern && isAssigned(consumer);
}
