import type { Analysis, Item, Settings } from "../../compiler";
import { follow, type Fusion, type Total } from "./follow";
import { GLOBALS } from "./formula";
import type { TypeGuess } from "./guesses";
import { asStep, findSteps, inOrder, type StepHints } from "./steps";
import { keepTotals } from "./totals";

export interface Fusions<N> {
  /** By the node at the top of each. */
  readonly fused: ReadonlyMap<Item<N>, Fusion<N>>;
  /** The nodes that those compute. */
  readonly covered: ReadonlySet<Item<N>>;
  readonly totals: readonly Total<N>[];
  /** For each overloaded expression: that it is fused, or why not. */
  readonly notes: readonly { readonly item: Item<N>; readonly text: string }[];
}

const TALLEST = 200;

/** Finds the largest expressions that can be fused. */
export function fuse<N>(
  { items }: Analysis<N>,
  typeOf: (node: N) => TypeGuess | undefined,
  settings: Settings,
  textOf: (item: Item<N>) => string,
): Fusions<N> {
  const guess = ({ node, bare }: Item<N>): TypeGuess | undefined => {
    if (bare.shape.is === "literal") return bare.shape.type === "number" ? { is: "number" } : undefined;
    return typeOf(node) ?? typeOf(bare.node);
  };
  const isOverloaded = (item: Item<N>): boolean =>
    item.isSite &&
    item.known !== "string" &&
    item.parts.some((part) => (guess(part)?.is ?? "number") !== "number");

  const holders = new Set<Item<N>>();
  for (const site of items.filter(isOverloaded)) {
    for (let item: Item<N> | undefined = site; item && !holders.has(item); item = takerOf(item)) {
      if (item !== site && !asStep(item, { guess })) break;
      holders.add(item);
    }
  }
  const context: StepHints<N> = { guess, holdsSite: (item) => holders.has(item) };
  const top = items.at(-1)!.parts[0]?.place.scope;
  const obstacle = obstacleIn(settings, (name) => !!top?.bindings.has(name));

  const fused = new Map<Item<N>, Fusion<N>>();
  const covered = new Set<Item<N>>();
  const notes = new Map<Item<N>, string>();
  for (const item of holders.size ? items.toReversed() : []) {
    if (!holders.has(item) || covered.has(item)) continue;
    const kind = asStep(item, context)?.is;
    if (!isOverloaded(item) && kind !== "call" && kind !== "get") continue;
    const outcome = obstacle ?? obstacleAt(item) ?? fuseAt(item, context);
    if (typeof outcome !== "string") {
      fused.set(item, outcome);
      for (const step of inOrder(outcome.root)) {
        if ("operands" in step) covered.add(step.item.bare);
        if (step.is === "call") covered.add(step.item.bare.parts[0]);
      }
      notes.set(item, "fused");
    } else if (item.isSite) notes.set(item, `not fused: ${outcome}`);
  }
  const told = [...notes].filter(([item, text]) => fused.has(item) || notes.get(item.consumer!) !== text);
  return {
    fused,
    covered,
    totals: keepTotals(fused, context, textOf),
    notes: told.reverse().map(([item, text]) => ({ item, text })),
  };
}

/** The node that takes a value as an operand: for the object of a method, the call. */
function takerOf<N>({ consumer }: Item<N>): Item<N> | undefined {
  const isCallee =
    consumer?.kind === "member" && consumer.parent!.kind === "call" && consumer.parent!.parts[0] === consumer;
  return isCallee ? consumer.parent : consumer;
}

function obstacleIn(settings: Settings, isDeclared: (name: string) => boolean): string | undefined {
  if (!settings.fuse) return 'the option "fuse" is false';
  if (settings.hasOtherTransformer) return "another transformer may change what the methods compute";
  if (settings.mayMeasureCoverage) return "coverage may be measured";
  const hidden = GLOBALS.find(isDeclared);
  return hidden && `the file declares its own ${hidden}`;
}

function obstacleAt<N>({ place, height, operator }: Item<N>): string | undefined {
  if (place.stretch.kind === "once") return "it is outside any function or loop, and runs only once";
  if (place.insideWith) return "it is inside a with statement";
  if (operator?.group === "update") return `${operator.token} is one call of a method`;
  return height > TALLEST ? `it is more than ${TALLEST} operators deep` : undefined;
}

/** A step that cannot be followed is computed apart, and the rest is tried again. */
function fuseAt<N>(root: Item<N>, context: StepHints<N>): Fusion<N> | string {
  const apart = new Set<Item<N>>();
  let cause: string | undefined;
  for (;;) {
    const step = findSteps(root, apart, context);
    if (apart.has(root)) return "an argument has to be computed after the method is found";
    const outcome = follow(step, context);
    if (!("why" in outcome)) return outcome;
    if (outcome.step === step) return cause ?? outcome.why;
    apart.add(outcome.step.item.bare);
    cause ??= outcome.why;
  }
}
