// A running total is a local variable that a loop gives one new instance after another. V8 has to allocate each of
// those, so fused code builds only the first, and keeps the later numbers in variables. That instance is unseen: only
// guards look at it. It is given the numbers just before any other code reads the variable, and is never changed again.
import { type Binding, isAssigned, Item, mayStandInPlace } from "../../compiler";
import { follow, type Fusion, type Total } from "./follow";
import { parameterBehind } from "./formula";
import type { ValueClass } from "./guesses";
import { standsInPlace, type StepHints } from "./steps";

/** Finds the totals, and follows again the expressions that use them. `fused` is changed. */
export function keepTotals<N>(
  fused: Map<Item<N>, Fusion<N>>,
  context: StepHints<N>,
  textOf: (item: Item<N>) => string,
): Total<N>[] {
  const totals = new Map<unknown, Total<N>>();
  for (const [root, { plainClass, passed }] of fused) {
    const { binding, place } = targetOf(root) ?? {};
    const isInLoop = place?.stretch.kind === "loop" && place.stretch !== binding?.declarator.place.stretch;
    const isOperand = passed.some(({ bare }) => bare.binding === binding);
    const reads =
      binding &&
      plainClass &&
      isInLoop &&
      isOperand &&
      !totals.has(binding) &&
      readsOf(binding, fused, textOf);
    if (reads)
      totals.set(binding, { type: plainClass, fields: fieldsOf(plainClass), escapes: new Set(reads) });
  }

  // A total that is the target of `+=` cannot be brought up to date in that place, so without that expression it is none.
  for (;;) {
    const again = [...fused].flatMap(([root, first]) => {
      const target = totals.get(targetOf(root)?.binding);
      const uses = first.passed.some(({ bare }) => totals.has(bare.binding));
      if (!target && !uses) return [];
      const mayKeep = standsInPlace(root) && !first.passed.some((each) => each.assignsVariable);
      const outcome =
        mayKeep && follow(first.root, context, { of: ({ bare }) => totals.get(bare.binding), target });
      return { root, fusion: outcome && !("why" in outcome) ? outcome : undefined };
    });
    const lost = again.find(
      ({ root, fusion }) => !fusion && root.isUpdate && totals.has(root.parts[0].bare.binding),
    );
    if (lost) {
      totals.delete(lost.root.parts[0].bare.binding);
      continue;
    }
    for (const { root, fusion } of again) {
      if (fusion) fused.set(root, fusion);
      for (const operand of fusion?.indexes.keys() ?? [])
        totals.get(operand.binding)?.escapes.delete(operand);
    }
    return [...totals.values()];
  }
}

function fieldsOf({ definition }: ValueClass): string[] {
  const [count, ...body] = definition.create;
  const names = body.flatMap((each) => (each[0] === "set" ? each[2] : []));
  return Array.from({ length: count }, (_, index) =>
    names.find((name) => parameterBehind(definition, name) === index)!,
  );
}

/** The `v` of the statement `v += root` or `v = root`. */
function targetOf<N>(root: Item<N>): Item<N> | undefined {
  const assignment = root.isUpdate ? root : root.consumer!;
  return (root.isUpdate || assignment.token === "=") && assignment.consumer!.kind === "statement"
    ? assignment.parts[0].bare
    : undefined;
}

/** The places that read a variable. Nothing, unless it is a `let` of a function, and each can be given other code. */
function readsOf<N>(
  { declaration, declarator, uses, isExposed }: Binding<Item<N>>,
  fused: ReadonlyMap<Item<N>, Fusion<N>>,
  textOf: (item: Item<N>) => string,
): Item<N>[] | undefined {
  const isLet = declaration.scope === "lexical" && declaration.constant === false;
  if (!isLet || isExposed || declarator.place.frame.owner?.kind !== "function") return undefined;
  const reads: Item<N>[] = [];
  for (const use of uses) {
    const consumer = use.consumer!;
    const isFirst = consumer.parts[0].bare === use;
    // The hosts report the key of `{ total: 1 }` as a name too.
    if (
      isFirst &&
      (consumer === declarator || (consumer.kind === "property" && textOf(consumer) !== use.name))
    )
      continue;
    if (!use.isLocal || !mayStandInPlace(use)) return undefined;
    if (isFirst && consumer.token === "=") continue;
    const isValue =
      /^(call|member|binary|unary|conditional|object)$/.test(consumer.kind) ||
      /^return\b/.test(textOf(consumer)) ||
      (!isFirst && (!!consumer.stores || (consumer.kind === "property" && textOf(consumer) !== use.name)));
    if (!isValue || (isAssigned(use) && !fused.has(consumer))) return undefined;
    reads.push(use);
  }
  return reads;
}
