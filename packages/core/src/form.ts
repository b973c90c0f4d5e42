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
  const { group } = site.operator!;
  if (insideWith || stretch.kind === "once" || site.height > TALLEST) return COMPACT;
  const expectsObject = site.parts.some((part) => part.guess === "object");
  // `==` has to survive objects that refuse a look-up, which only the runtime does.
  if (expectsObject)
    return group === "equality" ? COMPACT : { guarded: false, call: frame.owner ? "inline" : "dispatcher" };
  if (stretch.nodes > stretch.sites * SPARSE[stretch.kind]) return COMPACT;
  if (group === "equality") return { guarded: true, call: "runtime" };
  return { guarded: !!frame.owner, call: "dispatcher" };
}
