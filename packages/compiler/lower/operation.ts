import type { Item } from "../analyse/Item";
import type { Builder } from "../host/builder";
import type { Lowered, Repeatable } from "./Emitter";
import type { Form } from "./form";

/** An operand that is not lowered together with its operator. */
export interface Leaf<N, E> {
  readonly item: Item<N>;
  /** Set if it can be read again, with no effect. Otherwise `value` evaluates it. */
  readonly repeat?: Repeatable<E>;
  readonly value?: Lowered<E>;
  /** Whether `repeat` reads a temporary. */
  readonly isSaved?: boolean;
}

/**
 * Sites that are lowered together, under one guard if they have one. Every leaf with an effect comes before
 * the first operator runs, so the leaves can be evaluated ahead of the guard.
 */
export interface Operation<N, E> {
  readonly item: Item<N>;
  readonly form: Form;
  readonly operands: Term<N, E>[];
  readonly leaves: Leaf<N, E>[];
  readonly sites: number;
}

export type Term<N, E> = Leaf<N, E> | Operation<N, E>;

export const isOperation = <N, E>(term: Term<N, E>): term is Operation<N, E> => "operands" in term;
export const leavesOf = <N, E>(term: Term<N, E>): Leaf<N, E>[] => (isOperation(term) ? term.leaves : [term]);
export const isLiteral = <N>(item: Item<N>): boolean => item.bare.shape.is === "literal";
/** Whether a leaf reads the same whenever it is read. */
export const isSteady = <N, E>(leaf: Leaf<N, E>): boolean =>
  !!leaf.repeat && (!!leaf.isSaved || leaf.item.isSteady);

/** Whether a leaf can be read after the `later` terms have run, in place of being saved before. */
export function survives<N, E>(leaf: Term<N, E>, later: readonly Term<N, E>[]): boolean {
  return (
    !isOperation(leaf) &&
    isSteady(leaf) &&
    (!!leaf.isSaved || isLiteral(leaf.item) || !later.some(({ item }) => item.assignsVariable))
  );
}

/** The native operator of a site. `++x` is written `x + 1`, which is the same only for a number. */
export function nativeOperator<N, E>(build: Builder<N, E>, site: Item<N>, [left, right]: E[]): E {
  const { token, group } = site.operator!;
  if (group === "update") return build.binary(token[0], left, build.literal(1));
  return build.at(site.node, right ? build.binary(token, left, right) : build.unary(token, left));
}
