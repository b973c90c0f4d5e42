import type { Item } from "../analyse/Item";
import { chooseCallee } from "./dispatcher";
import type { Emitter, Lowered, Repeatable } from "./Emitter";
import type { Form } from "./form";
import { afterSaving, asWritten, guard, leavesToSave } from "./guard";
import { isOperation, leavesOf, type Operation, type Term } from "./operation";

/** The most sites in one operation. Past it the result so far goes to a temporary, so long chains stay flat. */
const MOST_SITES = 12;

/** A right operand that is taller than this is not left inside its call. */
const TALLEST_NESTED = 2 * MOST_SITES;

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

export function lowerTerm<N, E>(emit: Emitter<N, E>, term: Term<N, E>): Lowered<E> {
  if (!isOperation(term)) return term.value ?? { steps: [], code: term.repeat!() };
  return term.form.guarded ? lowerGuarded(emit, term) : lowerCalls(emit, term);
}

// p.x * k + c  →  t = p.x, typeof t === "number" && typeof k === "number" && typeof c === "number"
//                   ? t * k + c : add(multiply(t, k), c)
function lowerGuarded<N, E>(emit: Emitter<N, E>, operation: Operation<N, E>): Lowered<E> {
  const { steps, test, native, calls } = splitGuarded(emit, operation);
  return { steps, code: emit.build.conditional(test, native, calls) };
}

/** The parts of a guarded operation. The temporaries in `held` keep their values through its steps. */
export function splitGuarded<N, E>(
  emit: Emitter<N, E>,
  operation: Operation<N, E>,
  held: readonly Repeatable<E>[] = [],
): { steps: E[]; test: E; native: E; calls: E } {
  const early = leavesToSave(operation);
  const saved = new Map(early.map((leaf, index) => [leaf, emit.temporary(index)]));
  const [head, ...rest] = early.map((leaf) => lowerTerm(emit, leaf));
  // The first value's steps are extended in place: in a long chain they are nearly all the steps.
  const steps = head?.steps ?? [];
  if (head) {
    // p.x * q.x  →  t = first(p.x, u = q.x), …
    const codes = [head.code, ...rest.map((value) => emit.join(value))];
    const values = early.map((leaf, index) => [saved.get(leaf)!, codes[index]] as const);
    steps.push(
      emit.saveTogether(operation.item, [...held.map((each) => [each, each()] as const), ...values]),
    );
  }

  const pure = afterSaving(operation, saved);
  const test = guard(emit, pure);
  const calls = emit.join(lowerCalls(emit, pure));
  return { steps, test, native: asWritten(emit.build, pure), calls };
}

// a * k + c  →  add(multiply(a, k), c), with each call in its site's form
function lowerCalls<N, E>(emit: Emitter<N, E>, term: Term<N, E>): Lowered<E> {
  if (!isOperation(term)) return lowerTerm(emit, term);
  const { operands, call } = chooseCallee(emit, term);
  const values = operands.map((operand) => lowerCalls(emit, operand));
  const [head, ...rest] = values;
  const steps = head?.steps ?? [];

  // a ** b ** …  →  s = a, …, power(s, t), so that a tall right operand stays flat too
  const height = term.item.parts[1]?.height;
  let code: E;
  if (rest.length === 1 && rest[0].steps.length && height > TALLEST_NESTED) {
    const held = emit.variable(`s${height}`);
    steps.push(emit.save(held, head.code));
    for (const step of rest[0].steps) steps.push(step);
    code = call([held(), rest[0].code]);
  } else {
    code = call(values.map((value) => (value === head ? head.code : emit.join(value))));
  }

  code = emit.checkTruth(term.item, code);

  if (term.sites < MOST_SITES) return { steps, code };
  // a + b + … + y + z  →  t = add(…), add(add(t, y), z)
  const result = emit.temporary(0);
  steps.push(emit.save(result, code));
  return { steps, code: result() };
}
