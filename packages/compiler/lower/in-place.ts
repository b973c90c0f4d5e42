// V8 inlines little, and a call that it does not inline has to allocate its numbers. So code goes in place where it can.
import { Item } from "../analyse/Item";

/** Past this, a function's frame grows too large. */
const MOST_VARIABLES = 100;

/** The nodes that no later plugin is known to move to a closure, as some do JSX and the argument of `$derived(…)`. */
const STAYS = new Set([
  "wrapper",
  "conditional",
  "binary",
  "unary",
  "member",
  "object",
  "objectLiteral",
  "property",
]);

/** Whether a node may keep values in variables of its function while other code runs. */
export function mayStandInPlace<N>(site: Item<N>): boolean {
  const { owner, variables } = site.place.frame;
  if (!owner || variables.size > MOST_VARIABLES) return false;
  const stays = ({ kind, parts: [callee] }: Item<N>): boolean =>
    STAYS.has(kind) || (kind === "call" && !(callee.name ?? callee.parts[0]?.name ?? "").includes("$"));
  let { parent } = site;
  while (stays(parent!)) parent = parent!.parent;
  const { kind, shape, parent: outer } = parent!;
  // A node of the kind "other" is a declaration here, a `return`, or the test of an `if`.
  return (
    kind === "statement" ||
    kind === "function" ||
    (kind === "other" &&
      (!!shape.declares ||
        !!shape.condition ||
        !!outer!.shape.condition ||
        ["block", "function"].includes(outer!.kind)))
  );
}
