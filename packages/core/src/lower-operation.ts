import type { Emitter, Repeatable, Value } from "./Emitter";
import type { Form } from "./form";
import { callDispatcher, callMethod } from "./method-call";
import { isPrimitive } from "./prove";
import type { Item } from "./tree";

/** An operand that is not lowered together with its operator. */
export interface Leaf<N, E> {
  readonly item: Item<N>;
  /** Set if it can be read again, with no effect. Otherwise `value` evaluates it. */
  readonly repeat?: Repeatable<E>;
  readonly value?: Value<E>;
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

/** The most sites in one operation. Past it the result so far goes to a temporary, so long chains stay flat. */
const MOST_SITES = 12;

/** A dispatcher costs Babel tens of kilobytes of memory, so in a huge file the later sites call the runtime. */
const MOST_DISPATCHERS = 2000;

const isOperation = <N, E>(term: Term<N, E>): term is Operation<N, E> => "operands" in term;
const leavesOf = <N, E>(term: Term<N, E>): Leaf<N, E>[] => (isOperation(term) ? term.leaves : [term]);
const sitesOf = <N, E>(term: Term<N, E>): number => (isOperation(term) ? term.sites : 0);

/** Makes a site's operation, taking in those of its operands where the order of effects allows. */
export function combine<N, E>(
  emit: Emitter<N, E>,
  item: Item<N>,
  form: Form,
  terms: Term<N, E>[],
): Operation<N, E> {
  const operands = [...terms];
  const separate = (index: number): void => {
    operands[index] = { item: item.parts[index], value: lowerTerm(emit, operands[index]) };
  };
  const count = (): number => operands.reduce((sum, term) => sum + sitesOf(term), 1);
  for (let index = operands.length - 1; index >= 0; index--) {
    const term = operands[index];
    if (!isOperation(term)) continue;
    const precedesEffect = operands
      .slice(index + 1)
      .some((later) => leavesOf(later).some((leaf) => !leaf.repeat));
    if (term.form.guarded !== form.guarded || (form.guarded && precedesEffect) || count() > MOST_SITES)
      separate(index);
  }
  return { item, form, operands, leaves: operands.flatMap(leavesOf), sites: count() };
}

export function lowerTerm<N, E>(emit: Emitter<N, E>, term: Term<N, E>): Value<E> {
  if (!isOperation(term)) return term.value ?? { steps: [], code: term.repeat!(), temporaries: 0 };
  return term.form.guarded
    ? lowerGuarded(emit, term)
    : lowerCalls(emit, term, (leaf) => lowerTerm(emit, leaf), 0);
}

/** Evaluates values in order, each into a temporary from `first` up that no later value overwrites. */
function saveAll<N, E>(
  emit: Emitter<N, E>,
  values: Value<E>[],
  first: number,
): { steps: E[]; saved: Repeatable<E>[]; temporaries: number } {
  const indices: number[] = [];
  let temporaries = first;
  for (let index = values.length - 1; index >= 0; index--) {
    indices[index] = temporaries;
    temporaries = Math.max(temporaries + 1, values[index].temporaries);
  }
  const saved = indices.map((index) => emit.temporary(index));
  // The first value's steps are extended in place: in a long chain they are nearly all the steps.
  const steps = values[0]?.steps ?? [];
  values.forEach((value, index) =>
    steps.push(...(index ? value.steps : []), emit.save(saved[index], value.code)),
  );
  return { steps, saved, temporaries };
}

// p.x * k + c  →  t = p.x, typeof t === "number" && typeof k === "number" && typeof c === "number"
//                   ? t * k + c : add(multiply(t, k), c)
function lowerGuarded<N, E>(emit: Emitter<N, E>, operation: Operation<N, E>): Value<E> {
  const { leaves } = operation;
  const lastEffect = leaves.findLastIndex((leaf) => !leaf.repeat);
  const early = leaves.filter((leaf, index) => index <= lastEffect && !isLiteral(leaf.item));
  const { steps, saved, temporaries } = saveAll(
    emit,
    early.map((leaf) => lowerTerm(emit, leaf)),
    0,
  );
  const read = (leaf: Leaf<N, E>): E => (saved[early.indexOf(leaf)] ?? leaf.repeat)();

  const guesses = leaves.map((leaf) => leaf.item.guess);
  const likely = (["bigint", "string"] as const).find((type) => guesses.includes(type)) ?? "number";
  const tests = new Map<unknown, E>();
  for (const leaf of leaves) {
    const { known, guess, bare } = leaf.item;
    const identity = early.includes(leaf) ? leaf : (bare.binding ?? leaf);
    // `let sum = 0` says little when it meets a bigint or a string, so only a surer guess overrides `likely`.
    if (!isPrimitive(known) && !tests.has(identity)) {
      const type = guess === "bigint" || guess === "string" ? guess : likely;
      // `++x` is written `x + 1`, which is the same only for a number.
      tests.set(
        identity,
        emit.isType(read(leaf), operation.item.operator!.group === "update" ? "number" : type),
      );
    }
  }

  const native = (term: Term<N, E>): E => {
    if (!isOperation(term)) return read(term);
    const { token, group } = term.item.operator!;
    const [left, right] = term.operands.map(native);
    if (group === "update") return emit.build.binary(token[0], left, emit.build.literal(1));
    return emit.build.at(
      term.item.node,
      right ? emit.build.binary(token, left, right) : emit.build.unary(token, left),
    );
  };
  const calls = lowerCalls(
    emit,
    operation,
    (leaf) => ({ steps: [], code: read(leaf), temporaries: 0 }),
    temporaries,
  );
  const code = emit.build.conditional(emit.all([...tests.values()]), native(operation), emit.join(calls));
  return { steps, code, temporaries: Math.max(temporaries, calls.temporaries) };
}

// a * k + c  →  add(multiply(a, k), c), with each call in its site's form and temporaries from `first` up
function lowerCalls<N, E>(
  emit: Emitter<N, E>,
  term: Term<N, E>,
  lowerLeaf: (leaf: Leaf<N, E>) => Value<E>,
  first: number,
): Value<E> {
  if (!isOperation(term)) return lowerLeaf(term);
  const { item, form, operands } = term;
  const values = operands.map((operand) => lowerCalls(emit, operand, lowerLeaf, first));

  if (form.call === "inline") {
    const literals = operands.map(
      (operand) => !isOperation(operand) && isLiteral(operand.item) && operand.repeat,
    );
    const { steps, saved, temporaries } = saveAll(
      emit,
      values.filter((_, index) => !literals[index]),
      first + 1,
    );
    const answer = emit.temporary(first);
    steps.push(emit.save(answer, emit.build.literal(0)));
    return {
      steps,
      code: callMethod(
        emit,
        item,
        literals.map((literal) => literal || saved.shift()!),
        answer,
      ),
      temporaries,
    };
  }

  const [head, ...rest] = values;
  const call = (codes: E[]): E =>
    form.call === "dispatcher" && emit.dispatchers.length < MOST_DISPATCHERS
      ? callDispatcher(emit, item, codes)
      : emit.callRuntime(item, codes);
  // a ** b ** …  →  t = a, …, power(t, u), so that a tall right operand stays flat too
  if (rest[0]?.steps.length && item.parts[1].height > 2 * MOST_SITES) {
    const { steps, saved, temporaries } = saveAll(emit, values, first);
    return { steps, code: call(saved.map((each) => each())), temporaries };
  }
  const temporaries = Math.max(...values.map((value) => value.temporaries));
  const code = call([head.code, ...rest.map((value) => emit.join(value))]);
  if (term.sites < MOST_SITES) return { steps: head.steps, code, temporaries };
  const result = emit.temporary(first);
  head.steps.push(emit.save(result, code));
  return { steps: head.steps, code: result(), temporaries: Math.max(temporaries, first + 1) };
}

function isLiteral<N>(item: Item<N>): boolean {
  return item.bare.shape.is === "literal";
}
