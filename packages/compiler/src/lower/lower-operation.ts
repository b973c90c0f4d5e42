import type { Item } from "../analyse/Item";
import { chooseCallee } from "./dispatcher";
import type { Emitter, Repeatable, Value } from "./Emitter";
import type { Form } from "./form";
import { afterSaving, asWritten, guard, leavesToSave } from "./guard";
import { callMethod } from "./method-call";
import { isOperation, leavesOf, type Operation, survives, type Term } from "./operation";

/** The most sites in one operation. Past it the result so far goes to a temporary, so long chains stay flat. */
const MOST_SITES = 12;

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
  return term.form.guarded ? lowerGuarded(emit, term) : lowerCalls(emit, term, 0);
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
  // t = p.x
  const early = leavesToSave(operation);
  const values = early.map((leaf) => lowerTerm(emit, leaf));
  const { steps, saved, temporaries } = saveAll(emit, values, 0);
  const pure = afterSaving(operation, new Map(early.map((leaf, index) => [leaf, saved[index]])));

  const test = guard(emit, pure);
  const calls = lowerCalls(emit, pure, temporaries);
  const code = emit.build.conditional(test, asWritten(emit.build, pure), emit.join(calls));
  return { steps, code, temporaries: Math.max(temporaries, calls.temporaries) };
}

// a * k + c  →  add(multiply(a, k), c), with each call in its site's form and temporaries from `first` up
function lowerCalls<N, E>(emit: Emitter<N, E>, term: Term<N, E>, first: number): Value<E> {
  if (!isOperation(term)) return lowerTerm(emit, term);
  if (term.form.call === "inline") return lowerInline(emit, term, first);
  const { operands, call } = chooseCallee(emit, term);
  const values = operands.map((operand) => lowerCalls(emit, operand, first));
  const [head, ...rest] = values;
  // a ** b ** …  →  t = a, …, power(t, u), so that a tall right operand stays flat too
  if (rest[0]?.steps.length && term.item.parts[1].height > 2 * MOST_SITES) {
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

// p.a + b  →  t = p.a, r = 0, …t[key](b)…
function lowerInline<N, E>(
  emit: Emitter<N, E>,
  { item, operands }: Operation<N, E>,
  first: number,
): Value<E> {
  // An operand is used again after its method has run.
  const repeats = operands.map(
    (operand, index) =>
      !isOperation(operand) && survives(operand, operands.slice(index + 1)) && operand.repeat,
  );
  const values = operands
    .filter((_, index) => !repeats[index])
    .map((operand) => lowerCalls(emit, operand, first));
  const { steps, saved, temporaries } = saveAll(emit, values, first + 1);
  const answer = emit.temporary(first);
  const { code, mayNotAsk } = callMethod(
    emit,
    item,
    repeats.map((repeat) => repeat || saved.shift()!),
    answer,
    false,
  );
  if (mayNotAsk) steps.push(emit.save(answer, emit.build.literal(0)));
  return { steps, code, temporaries };
}
