// The parts of a guarded operation: its leaves are saved, tested, and then given to the native operators.
import { isPrimitive } from "../analyse/knowledge";
import type { Binding } from "../analyse/Scope";
import type { Builder } from "../host/builder";
import type { Emitter, Repeatable } from "./Emitter";
import {
  isOperation,
  type Leaf,
  leavesOf,
  nativeOperator,
  type Operation,
  survives,
  type Term,
} from "./operation";

/** In `a * f() + c`: `f()`, which has an effect, and `a` if that effect could change it. */
export function leavesToSave<N, E>({ leaves }: Operation<N, E>): Leaf<N, E>[] {
  const lastEffect = leaves.findLastIndex((leaf) => !leaf.repeat);
  return leaves.filter((leaf, index) => index <= lastEffect && !survives(leaf, leaves.slice(index + 1)));
}

/** p.x * k  →  t * k */
export function afterSaving<N, E>(
  operation: Operation<N, E>,
  saved: ReadonlyMap<Leaf<N, E>, Repeatable<E>>,
): Operation<N, E> {
  const operands = operation.operands.map((term): Term<N, E> => {
    if (isOperation(term)) return afterSaving(term, saved);
    return saved.has(term) ? { item: term.item, repeat: saved.get(term), isSaved: true } : term;
  });
  return { ...operation, operands, leaves: operands.flatMap(leavesOf) };
}

/** t * k + k  →  typeof t === "number" && typeof k === "number" */
export function guard<N, E>(emit: Emitter<N, E>, operation: Operation<N, E>): E {
  const { leaves } = operation;
  // The engine still holds the value that was saved last, so that is tested first.
  const inOrder = [...leaves.filter((leaf) => leaf.isSaved).reverse(), ...leaves];
  const tests = new Map<Leaf<N, E> | Binding, E>();
  for (const leaf of inOrder) {
    const variable = leaf.isSaved ? leaf : (leaf.item.bare.binding ?? leaf);
    if (isPrimitive(leaf.item.known) || tests.has(variable)) continue;
    tests.set(variable, emit.isType(leaf.repeat!(), expectedType(leaf, operation)));
  }
  return emit.all([...tests.values()]);
}

/** The one type for which a leaf takes the native operator in place. */
function expectedType<N, E>(leaf: Leaf<N, E>, { item, leaves }: Operation<N, E>): string {
  if (item.operator!.group === "update") return "number";
  // `let sum = 0` says little when it meets a bigint or a string, so a guess of "number" does not count.
  const { guess } = leaf.item;
  if (guess === "bigint" || guess === "string") return guess;
  const guesses = leaves.map((each) => each.item.guess);
  if (guesses.includes("bigint")) return "bigint";
  return guesses.includes("string") ? "string" : "number";
}

/** The operation with its native operators. Every leaf must be repeatable. */
export function asWritten<N, E>(build: Builder<N, E>, term: Term<N, E>): E {
  if (!isOperation(term)) return term.repeat!();
  return nativeOperator(
    build,
    term.item,
    term.operands.map((operand) => asWritten(build, operand)),
  );
}
