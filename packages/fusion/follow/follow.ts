// Follows the steps of an expression through the formulas of its operands' classes.
import type { Item } from "../../compiler";
import { callInPlace } from "./dispatch";
import { parameterBehind } from "./formula";
import type { Graph, GraphNode } from "./Graph";
import type { ValueClass } from "./guesses";
import { Interpreter } from "./Interpreter";
import { inOrder, isUnchanging, operandsOf, standsInPlace, type Step, type StepHints } from "./steps";
import { type Kept, type Made, Refusal, refuse, type Symbolic } from "./values";

/** A local variable that is kept in numbers through a loop: see `totals.ts`. */
export interface Total<N> {
  readonly type: ValueClass;
  /** In the order of the constructor's operands. */
  readonly fields: readonly string[];
  /** Its uses that need the object. */
  readonly escapes: Set<Item<N>>;
}

interface Totals<N> {
  /** The total that an operand is. */
  of(operand: Item<N>): Total<N> | undefined;
  /** The one that takes the result. */
  readonly target?: Total<N>;
}

export interface Fusion<N> {
  readonly root: Step<N>;
  /** What is passed, in order. */
  readonly passed: readonly Item<N>[];
  /** By the index of an input: those that are passed, and then the literals. */
  readonly inputs: readonly Item<N>[];
  /** The index for each node in the expression that is an input. */
  readonly indexes: ReadonlyMap<Item<N>, number>;
  /** The guard. It changes nothing, so if a test fails, the unfused code starts from the beginning. */
  readonly tests: readonly GraphNode[];
  readonly result: GraphNode;
  /** The stamps of the classes that it is fused with. */
  readonly stamps: readonly string[];
  /** The class of the result, if that is a new instance whose constructor only stores its numbers. */
  readonly plainClass: ValueClass | undefined;
  /** The running totals that it reads. Their variables are the last inputs: for each, its unseen instance and its numbers. */
  readonly totals: readonly Total<N>[];
  /** The total that each passed operand is. */
  readonly passedTotals: readonly (Total<N> | undefined)[];
}

export interface Failure<N> {
  readonly step: Step<N>;
  readonly why: string;
}

export function follow<N>(root: Step<N>, context: StepHints<N>, known?: Totals<N>): Fusion<N> | Failure<N> {
  const interpreter = new Interpreter();
  const { run, objects } = interpreter;
  const steps = inOrder(root);
  const { passed, inputs, indexes } = numberInputs(steps);
  const values = new Map<Step<N>, Symbolic | undefined>();

  const passedTotals = passed.map((item) => known?.of(item));
  const totals = [...new Set(passedTotals)].filter((each) => !!each);
  let count = inputs.length;
  const input = (): GraphNode => run.graph.input(count++);
  const kept = new Map<Total<N> | undefined, Kept>(
    totals.map((total) => [
      total,
      { unseen: input(), numbers: new Map(total.fields.map((name) => [name, input()])) },
    ]),
  );

  const take = (step: Step<N>): Symbolic => {
    const value = values.get(step);
    if (value) return value;
    const node = run.graph.input(indexes.get(step.item.bare)!);
    const guess = context.guess(step.item);
    const total = known?.of(step.item);
    if (total && (guess?.is !== "instance" || guess.type !== total.type))
      refuse("its running total changes its class");
    if (guess?.is === "instance")
      return objects.accept(node, guess.type, mayTakeNullish(current), kept.get(total));
    if (guess?.is !== "number") refuse(guess?.why ?? "the type of an operand is not one class, or a number");
    if (step.is !== "literal") run.number({ is: "scalar", node, type: "unknown" });
    return { is: "scalar", node, type: "number" };
  };

  let [current] = steps;
  try {
    for (current of steps) values.set(current, compute(interpreter, current, operandsOf(current).map(take)));
    const value = take(root);
    if (!steps.some(({ is }) => is === "operator")) refuse("its operators are computed apart");
    const calls = steps.filter(({ is }) => is === "operator" || is === "call" || is === "get").length;
    // Only the runtime asks `==` of an operand that is merely guessed to be an object.
    const { operator, parts } = root.item.bare;
    const isRoundabout = run.isRoundabout || (operator?.group === "equality" && parts[0].type !== "receiver");
    const gains = calls > 1 || run.made > Number(value.is !== "scalar") || isRoundabout;
    if (!gains && !standsInPlace(root.item)) refuse("it is one call of a method, which makes no temporary");
    let result = objects.build(value);
    interpreter.lists.checkBuilt([...run.tests, result]);
    const plain =
      value.is === "made" && result.is === "new" && storesItsNumbers(value, result) ? value.known : undefined;
    const target = known?.target;
    if (target && kept.has(target) && plain?.type === target.type) {
      const variable = run.graph.input(passedTotals.indexOf(target));
      result = keep(run.graph, result, variable, kept.get(target)!);
    }
    return {
      root,
      passed,
      inputs,
      indexes,
      tests: run.tests,
      result,
      stamps: objects.stamps,
      plainClass: plain?.type,
      totals,
      passedTotals,
    };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { step: current, why: error.why };
  }
}

/** new Vec(a, b)  →  x = a, y = b, total === unseen ? total : unseen = new Vec(x, y) */
function keep(
  graph: Graph,
  { parts: [type, ...operands] }: GraphNode,
  total: GraphNode,
  { unseen, numbers }: Kept,
): GraphNode {
  const variables = [...numbers.values()];
  const first = graph.operator("=", unseen, graph.create(type, ...variables));
  return graph.sequence(
    ...variables.map((each, index) => graph.operator("=", each, operands[index])),
    graph.choose(graph.operator("===", total, unseen), total, first),
  );
}

function storesItsNumbers({ known, initial }: Made, { parts }: GraphNode): boolean {
  const { definition } = known.type;
  const stored = [...initial].filter(
    ([name, { type }]) => /^(number|unknown)$/.test(type) && parameterBehind(definition, name) !== undefined,
  );
  return stored.length === definition.create[0] && parts.length === 1 + stored.length;
}

/** Only `==` and `!=` expect `null`. Elsewhere it is an error, which the unfused code reports. */
function mayTakeNullish<N>({ is, item }: Step<N>): boolean {
  return is === "call" || item.bare.operator?.group === "equality";
}

function compute<N>(interpreter: Interpreter, step: Step<N>, operands: Symbolic[]): Symbolic | undefined {
  switch (step.is) {
    case "operator": {
      const { isUpdate, operator } = step.item.bare;
      const called = isUpdate ? callInPlace(interpreter, operator!.inPlace!, operands) : undefined;
      return called ?? interpreter.operate(step.name, operands);
    }
    case "native":
      return interpreter.compute(step.name, operands);
    case "builtin":
      return interpreter.callBuiltin(step.name, operands);
    case "call":
      return interpreter.callMethod(operands[0], step.name, operands.slice(1));
    case "get":
      return interpreter.get(operands[0], step.name);
    case "constant":
      return { is: "scalar", node: interpreter.run.graph.global(step.name), type: "number" };
    default:
      return undefined;
  }
}

/** A variable that comes twice is passed once, if nothing can assign it in between. */
function numberInputs<N>(steps: readonly Step<N>[]): Pick<Fusion<N>, "passed" | "inputs" | "indexes"> {
  const given = steps.flatMap(({ is, item }) => (is === "passed" ? item : []));
  const runsCode = given.some(({ bare }) => !bare.binding && bare.kind !== "this");
  const assigns = given.some((item) => item.assignsVariable);
  const inputs: Item<N>[] = [];
  const indexes = new Map<Item<N>, number>();
  const shared = new Map<unknown, number>();
  for (const item of given) {
    const { bare } = item;
    const isShared = !runsCode || (!assigns && isUnchanging(bare));
    const identity = isShared ? (bare.binding ?? bare.kind) : bare;
    if (!shared.has(identity)) shared.set(identity, inputs.push(item) - 1);
    indexes.set(bare, shared.get(identity)!);
  }
  const passed = [...inputs];
  for (const { is, item } of steps) if (is === "literal") indexes.set(item.bare, inputs.push(item) - 1);
  return { passed, inputs, indexes };
}
