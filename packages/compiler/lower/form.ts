import { addsNumber, isUsedAsNumber } from "../analyse/guess";
import type { Item } from "../analyse/Item";
import { isPrimitive } from "../analyse/knowledge";
import { mayBeBuildConstant } from "../analyse/platform";

/** How a site is written. Every form means the same: they trade speed against size. */
export interface Form {
  /** Whether a `typeof` test leads to the native operator, in place. */
  readonly guarded: boolean;
  /** Where the method is called from: a function of the site's own, or the runtime. */
  readonly call: "dispatcher" | "runtime";
}

export const COMPACT: Form = { guarded: false, call: "runtime" };

/** Code with more nodes than this for each site spends its time on other things than calling methods. */
const SPARSE = { loop: 32, function: 15 };

/** Past these depths a site only calls the runtime, which nests no deeper than its source. */
const DEEPEST = 8;
const TALLEST = 200;

export function chooseForm<N>(site: Item<N>): Form {
  const { stretch, frame, insideWith } = site.place;
  if (insideWith || site.nesting > DEEPEST || site.height > TALLEST) return COMPACT;
  // Once a bundler has put a number in the constant's place, it can fold the guard and drop the dead code.
  const isFoldable = site.parts.every((part) => isPrimitive(part.known) || mayBeBuildConstant(part.bare));
  if (isFoldable && !site.isUpdate) return { guarded: true, call: "runtime" };
  if (stretch.kind === "once") return COMPACT;
  // No method is asked after a string, so a dispatcher has nothing to call.
  if (site.known === "string") return frame.owner ? { guarded: true, call: "runtime" } : COMPACT;
  if (site.parts.some((part) => part.guess === "object")) {
    const isRuntimes = site.operator!.group === "equality" && site.parts[0].type !== "receiver";
    return isRuntimes ? COMPACT : { guarded: false, call: "dispatcher" };
  }
  // A guard may need temporaries. Without one, even numbers take some ten nanoseconds in the runtime.
  if (!frame.owner) return { guarded: false, call: "dispatcher" };
  const isSparse = stretch.nodes > stretch.sites * SPARSE[stretch.kind];
  return { guarded: true, call: isSparse || expectsPrimitives(site) ? "runtime" : "dispatcher" };
}

/** Whether a site is so seldom overloaded, or of another type than its guard's, that a dispatcher is wasted bytes. */
function expectsPrimitives<N>(site: Item<N>): boolean {
  const { group, token } = site.operator!;
  const isPlain = (part: Item<N>): boolean => !!part.guess || isPrimitive(part.known);
  if (group === "update" || isUsedAsNumber(site) || site.parts.every(isPlain)) return true;
  if (isInSumOfNumbers(site)) return true;
  // `v * 2` is everyday overloading. `v < 2` and `v & 2` are not.
  return (group === "ordering" || group === "equality" || /[&|^<>]/.test(token)) && site.parts.some(isPlain);
}

/** Whether a site is `p.x + a * b`, or the `a * b` in it. */
function isInSumOfNumbers<N>(site: Item<N>): boolean {
  let item: Item<N> | undefined = site;
  for (let reach = DEEPEST; item?.operator && reach; reach--, item = item.consumer) {
    if (addsNumber(item)) return true;
  }
  return false;
}
