import { isIndex } from "./guess";
import { isPrimitive } from "./prove";
import type { Item } from "./tree";

/** How a site is written. Every form means the same: they trade speed against size. */
export interface Form {
  /** Whether a `typeof` test leads to the native operator, in place. */
  readonly guarded: boolean;
  /** Where the method is called from: the site itself, a function of the site's own, or the runtime. */
  readonly call: "inline" | "dispatcher" | "runtime";
}

export const COMPACT: Form = { guarded: false, call: "runtime" };

/** Code with more nodes than this for each site spends its time on other things than operators. */
const SPARSE = { loop: 40, function: 20, once: 0 };

/** Above this many levels of operators, sites are compact, which nests no deeper than their source. */
const TALLEST = 24;

export function chooseForm<N>(site: Item<N>): Form {
  const { stretch, frame, insideWith } = site.place;
  if (insideWith || stretch.kind === "once" || site.height > TALLEST) return COMPACT;
  const expectsObject = site.parts.some((part) => part.guess === "object");
  if (expectsObject && site.operator!.group === "equality" && site.parts[0].type !== "receiver")
    return COMPACT;
  if (expectsObject) return { guarded: false, call: frame.owner ? "inline" : "dispatcher" };
  if (stretch.nodes > stretch.sites * SPARSE[stretch.kind]) return COMPACT;
  return { guarded: !!frame.owner, call: expectsPrimitives(site) ? "runtime" : "dispatcher" };
}

/** Whether a site is so seldom overloaded, or of another type than its guard's, that a dispatcher is wasted bytes. */
function expectsPrimitives<N>(site: Item<N>): boolean {
  const { group, token } = site.operator!;
  const isPlain = (part: Item<N>): boolean => !!part.guess || isPrimitive(part.known);
  if (group === "update" || isIndex(site) || site.parts.every(isPlain)) return true;
  // `v * 2` is everyday overloading. `v < 2` and `v & 2` are not.
  return (group === "ordering" || group === "equality" || /[&|^<>]/.test(token)) && site.parts.some(isPlain);
}
