// Writes a fused expression, with a top-level function for when a test fails.
//
//   p + v * dt  →  a = p, b = v, c = dt, …tests… ? new Vec(a.x + b.x * c, …) : unfused0(a, b, c)
//   function unfused0(a, b, c) { return …the methods' calls, as in a dispatcher…; }
import {
  callMethod,
  type Emitter,
  type Item,
  Locals,
  type Lowered,
  lowerTerm,
  type Repeatable,
  type Term,
} from "../../compiler";
import type { Fusion } from "../follow/follow";
import { isUnchanging, operandsOf, standsInPlace, type Step } from "../follow/steps";
import { globalAt, GraphWriter } from "./GraphWriter";
import { TotalWriter } from "./TotalWriter";

/** `termOf` gives what is lowered of an operand. */
export function lowerFusion<N, E>(
  emit: Emitter<N, E>,
  fusion: Fusion<N>,
  termOf: (item: Item<N>) => Term<N, E>,
  totals: TotalWriter<N, E>,
): Lowered<E> {
  const terms = fusion.passed.map(termOf);
  const codeOf = (term: Term<N, E>): E => emit.join(lowerTerm(emit, term));
  const unfused = writeUnfused(emit, fusion);
  if (fusion.totals.length || standsInPlace(fusion.root.item)) {
    const newVariable = (): Repeatable<E> => emit.ownVariable();
    const assigns = fusion.passed.some((item) => item.assignsVariable);
    const steps: E[] = [];
    const passed = terms.map((term): Repeatable<E> => {
      const { bare } = term.item;
      if ("repeat" in term && term.repeat && bare.isLocal && isUnchanging(bare) && !assigns)
        return term.repeat;
      const variable = newVariable();
      steps.push(emit.save(variable, codeOf(term)));
      return variable;
    });
    return { steps, code: writeFused(emit, fusion, passed, newVariable, unfused, totals) };
  }
  // f(p + v * dt)  →  f(fused1(p, v, dt))
  const locals = new Locals(emit.build.name);
  const passed = terms.map(() => locals.parameter());
  const body = writeFused(emit, fusion, passed, () => locals.variable(), unfused, totals);
  const fused = emit.declare("fused", { ...locals.declared, body });
  return { steps: [], code: emit.callAt(placeOf(fusion.root), emit.build.name(fused), terms.map(codeOf)) };
}

/** The operator at which the source map places a step: the outermost one in it. */
function placeOf<N>(step: Step<N>): Item<N> {
  const pending = [step];
  for (const each of pending) pending.push(...operandsOf(each));
  return pending.find(({ is }) => is === "operator")!.item.bare;
}

function writeFused<N, E>(
  emit: Emitter<N, E>,
  { root, tests, result, inputs, totals, passedTotals }: Fusion<N>,
  passed: Repeatable<E>[],
  newVariable: () => Repeatable<E>,
  unfused: string,
  kept: TotalWriter<N, E>,
): E {
  const { build } = emit;
  const values = inputs.map((item, index) => passed[index] ?? (() => build.copy(item.bare.node)));
  values.push(...totals.flatMap((total) => kept.variablesOf(total, root.item)));
  const writer = new GraphWriter(emit, newVariable, values, placeOf(root), [...tests, result]);
  const guard = emit.all(tests.map((node) => writer.write(node)));
  const otherwise = emit.callAt(
    placeOf(root),
    build.name(unfused),
    passed.map((each, index) =>
      passedTotals[index] ? kept.show(passedTotals[index], inputs[index].bare) : each(),
    ),
  );
  return build.conditional(guard, writer.write(result), otherwise);
}

function writeUnfused<N, E>(emit: Emitter<N, E>, fusion: Fusion<N>): string {
  const { build } = emit;
  const locals = new Locals(build.name);
  const passed = fusion.passed.map(() => locals.parameter());

  const hold = (step: Step<N>, steps: E[]): Repeatable<E> => {
    const { bare } = step.item;
    if (step.is === "passed") return passed[fusion.indexes.get(bare)!];
    if (step.is === "literal") return () => build.copy(bare.node);
    const holder = locals.variable();
    steps.push(emit.save(holder, emit.join(compute(step))));
    return holder;
  };

  const compute = (step: Step<N>): Lowered<E> => {
    const { bare } = step.item;
    const steps: E[] = [];
    const inline = (each: Step<N>): E => {
      const own: E[] = [];
      const value = hold(each, own);
      return emit.join({ steps: own, code: value() });
    };
    if (!("operands" in step)) return { steps, code: globalAt(build, (step as { name: string }).name) };
    if (step.is === "builtin")
      return { steps, code: build.call(globalAt(build, step.name), step.operands.map(inline)) };
    if (step.is === "call" || step.is === "get") {
      const [object, ...given] = step.operands;
      const member = build.retarget((step.is === "get" ? bare : bare.parts[0]).node, hold(object, steps)());
      return { steps, code: step.is === "get" ? member : build.call(member, given.map(inline)) };
    }
    const operands = step.operands.map((each) => hold(each, steps));
    if (step.is === "operator") return { steps, code: callMethod(emit, bare, operands, locals.variable()) };
    const [left, right] = operands.map((each) => each());
    return { steps, code: right ? build.binary(step.name, left, right) : build.unary(step.name, left) };
  };
  const body = emit.join(compute(fusion.root));
  return emit.declare("unfused", { ...locals.declared, body });
}
