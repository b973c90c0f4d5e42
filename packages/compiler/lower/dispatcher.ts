import type { Emitter, Lowered, Repeatable } from "./Emitter";
import { mayStandInPlace } from "./in-place";
import { Locals } from "./Locals";
import { callMethod, computeNumbers } from "./method-call";
import {
  isLiteral,
  isOperation,
  isSteady,
  type Leaf,
  type Operation,
  survives,
  type Term,
} from "./operation";

/** A dispatcher costs Babel tens of kilobytes of memory, so in a huge file the later sites call the runtime. */
const MOST_DISPATCHERS = 2000;

interface Callee<N, E> {
  /** What is evaluated and passed to it, in order. */
  readonly operands: readonly Term<N, E>[];
  call(codes: E[]): E;
}

/** What computes an operation that is not native: calls of methods for the whole of it, or for its last site, or the runtime. */
export function chooseCallee<N, E>(emit: Emitter<N, E>, operation: Operation<N, E>): Callee<N, E> {
  const { item, form, operands, leaves } = operation;
  if (form.call !== "dispatcher" || emit.dispatchers.length >= MOST_DISPATCHERS) {
    return { operands, call: (codes) => emit.callRuntime(item, codes) };
  }
  // One call reads all its arguments before any operator runs. So in `a * b + c`, no method may be able to change `c`.
  const isWhole = allDispatched(operation) && leaves.slice(countBeforeFirstSite(operation)).every(isSteady);
  const isInPlace =
    !form.guarded && item.parts.some(({ guess }) => guess === "object") && mayStandInPlace(item);
  return (isInPlace ? inPlace : dispatcher)(emit, operation, isWhole ? leaves : operands);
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

  const body = emit.join(callMethods(emit, operation, names, () => locals.parameter()));
  const name = emit.declare(operation.item.operator!.name, { ...locals.declared, body });
  return {
    operands: [...passed.values()].map(({ input }) => input),
    call: (codes) => emit.callAt(operation.item, build.name(name), codes),
  };
}

/** Where an object is expected: p.at + v  →  t = p.at, …t[key](v)… */
function inPlace<N, E>(
  emit: Emitter<N, E>,
  operation: Operation<N, E>,
  inputs: readonly Term<N, E>[],
): Callee<N, E> {
  const saved = inputs.filter(
    (input, index) => (input as Leaf<N, E>).isSaved || !survives(input, inputs.slice(index + 1)),
  );
  const names = new Map(
    inputs.map((input) => [
      input,
      saved.includes(input) ? emit.ownVariable() : (input as Leaf<N, E>).repeat!,
    ]),
  );
  return {
    operands: saved,
    call(codes) {
      const steps = saved.map((input, index) => emit.save(names.get(input)!, codes[index]));
      const newAnswer = (): Repeatable<E> => {
        const answer = emit.ownVariable();
        // An earlier round may have left `NotImplemented` there.
        if (operation.item.place.stretch.kind === "loop")
          steps.push(emit.save(answer, emit.build.literal(0)));
        return answer;
      };
      const calls = callMethods(emit, operation, names, newAnswer);
      return emit.join({ steps: [...steps, ...calls.steps], code: calls.code });
    },
  };
}

/** The calls for the sites of an operation, down to the terms that have `names`. */
function callMethods<N, E>(
  emit: Emitter<N, E>,
  operation: Operation<N, E>,
  names: ReadonlyMap<Term<N, E>, Repeatable<E>>,
  newAnswer: () => Repeatable<E>,
): Lowered<E> {
  const steps: E[] = [];
  const compute = (site: Operation<N, E>): { code: E; answer: Repeatable<E> } => {
    const operands = site.operands.map((operand) => {
      if (names.has(operand)) return names.get(operand)!;
      const { code, answer } = compute(operand as Operation<N, E>);
      steps.push(emit.save(answer, code));
      return answer;
    });
    const answer = newAnswer();
    if (site.form.call === "runtime") return { code: computeNumbers(emit, site.item, operands), answer };
    return { code: callMethod(emit, site.item, operands, answer), answer };
  };
  return { steps, code: compute(operation).code };
}
