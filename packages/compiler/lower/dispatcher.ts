import type { Emitter, Repeatable } from "./Emitter";
import { Locals } from "./Locals";
import { callMethod, computeNumbers } from "./method-call";
import { isLiteral, isOperation, isSteady, type Operation, type Term } from "./operation";

/** A dispatcher costs Babel tens of kilobytes of memory, so in a huge file the later sites call the runtime. */
const MOST_DISPATCHERS = 2000;

interface Callee<N, E> {
  /** What is evaluated and passed to it, in order. */
  readonly operands: readonly Term<N, E>[];
  call(codes: E[]): E;
}

/** What computes an operation out of line: a dispatcher for the whole of it, one for its last site, or the runtime. */
export function chooseCallee<N, E>(emit: Emitter<N, E>, operation: Operation<N, E>): Callee<N, E> {
  const { item, form, operands, leaves } = operation;
  if (form.call !== "dispatcher" || emit.dispatchers.length >= MOST_DISPATCHERS) {
    return { operands, call: (codes) => emit.callRuntime(item, codes) };
  }
  // One call reads all its arguments before any operator runs. So in `a * b + c`, no method may be able to change `c`.
  const isWhole = allDispatched(operation) && leaves.slice(countBeforeFirstSite(operation)).every(isSteady);
  return dispatcher(emit, operation, isWhole ? leaves : operands);
}

function allDispatched<N, E>(term: Term<N, E>): boolean {
  if (!isOperation(term)) return true;
  // In `v * (p.x / 2)` the numbers are taken in, or they would go through the runtime whenever `v` is an object.
  return (term.form.call === "dispatcher" || term.form.guarded) && term.operands.every(allDispatched);
}

function countBeforeFirstSite<N, E>({ operands }: Operation<N, E>): number {
  const index = operands.findIndex(isOperation);
  return index < 0 ? operands.length : index + countBeforeFirstSite(operands[index] as Operation<N, E>);
}

/**
 * A top-level function that only this expression calls. It has type feedback of its own, as code
 * in place would, but takes no room in a function that only ever sees numbers.
 *
 * a * k + a  →  add0(a, k), with function add0(a, b, r, s) { return r = …a[key](b)…, …r[key](a)…; }
 */
function dispatcher<N, E>(
  emit: Emitter<N, E>,
  operation: Operation<N, E>,
  inputs: readonly Term<N, E>[],
): Callee<N, E> {
  const { build } = emit;
  const locals = new Locals(build.name);

  // A variable that comes twice is passed once, if nothing can assign it in between.
  const isPure = inputs.every((input) => !isOperation(input) && input.repeat);
  const passed = new Map<unknown, { input: Term<N, E>; name: Repeatable<E> }>();
  const names = new Map<Term<N, E>, Repeatable<E>>();
  for (const input of inputs) {
    const leaf = isOperation(input) ? undefined : input;
    // Literals are passed too: dispatchers that are spelled alike compress to almost nothing.
    const identity = (isPure && !leaf!.isSaved && !isLiteral(input.item) && input.item.bare.binding) || input;
    if (!passed.has(identity)) passed.set(identity, { input, name: locals.parameter() });
    names.set(input, passed.get(identity)!.name);
  }

  const steps: E[] = [];
  const compute = (site: Operation<N, E>): { code: E; answer: Repeatable<E> } => {
    const operands = site.operands.map((operand) => {
      if (names.has(operand)) return names.get(operand)!;
      const { code, answer } = compute(operand as Operation<N, E>);
      steps.push(emit.save(answer, code));
      return answer;
    });
    const answer = locals.parameter();
    if (site.form.call === "runtime") return { code: computeNumbers(emit, site.item, operands), answer };
    return { code: callMethod(emit, site.item, operands, answer), answer };
  };
  const { code } = compute(operation);
  const name = emit.declare(operation.item.operator!.name, {
    ...locals.declared,
    body: emit.join({ steps, code }),
  });
  return {
    operands: [...passed.values()].map(({ input }) => input),
    call: (codes) => emit.callAt(operation.item, build.name(name), codes),
  };
}
