// Follows the steps of an expression through the formulas of its operands' classes.
import type { Item } from "../analyse/Item";
import { withChecks } from "./checks";
import type { Node } from "./Graph";
import { Interpreter } from "./Interpreter";
import { type Context, inOrder, isUnchanging, operandsOf, passedFor, type Step } from "./steps";
import { Refusal, refuse, type Value } from "./values";

/** What runs between two pieces of the user's code. A member may be a getter, which could change anything. */
export interface Stage<N> {
  /** The operands that are read at its start. */
  readonly reads: readonly Step<N>[];
  readonly tests: readonly Node[];
  /** If a test fails, the unfused code goes on from these steps, which have been done. */
  readonly done: readonly (readonly [Step<N>, Node])[];
}

export interface Fusion<N> {
  readonly root: Step<N>;
  /** What is passed, in order. */
  readonly passed: readonly Item<N>[];
  /** By the index of an input: those that are passed, and then the literals and the reads. */
  readonly inputs: readonly Item<N>[];
  /** The index for each node in the expression that is an input. */
  readonly indexes: ReadonlyMap<Item<N>, number>;
  readonly stages: readonly Stage<N>[];
  readonly stores: readonly Node[];
  readonly result: Node;
}

export interface Failure<N> {
  readonly step: Step<N>;
  readonly why: string;
}

export function follow<N>(root: Step<N>, context: Context<N>): Fusion<N> | Failure<N> {
  const interpreter = new Interpreter();
  const { run, objects } = interpreter;
  const steps = inOrder(root);
  const { passed, inputs, indexes } = numberInputs(steps);
  const inputOf = ({ item }: Step<N>): Node => run.graph.input(indexes.get(item.bare)!);
  /** The steps that wait for their operator. An input is tested only then, after the rest have been read. */
  const waiting = new Map<Step<N>, Value | undefined>();

  const take = (step: Step<N>): Value => {
    const value = waiting.get(step);
    waiting.delete(step);
    if (value) return value;
    const guess = context.guess(step.item);
    if (guess?.is === "instance") return objects.accept(inputOf(step), guess.type, mayTakeNullish(current));
    if (guess?.is !== "number") refuse(guess?.why ?? "the type of an operand is not one class, or a number");
    const node = inputOf(step);
    if (step.is !== "literal") run.number({ is: "scalar", node, type: "unknown" });
    return { is: "scalar", node, type: "number" };
  };

  const stages = [{ reads: [] as Step<N>[], done: [] as [Step<N>, Node][], from: 0 }];
  let [current] = steps;
  try {
    let isReading = false;
    for (current of steps) {
      if (current.is === "read") {
        if (run.stores.length) refuse("a method changes an operand before the next is read");
        if (!isReading) {
          const done = [...waiting].filter(([step]) => step.is === "read" || "operands" in step);
          stages.push({
            reads: [],
            done: done.map(([step, value]) => [step, value ? objects.build(value) : inputOf(step)]),
            from: run.tests.length,
          });
          run.graph.nextTurn();
        }
        stages.at(-1)!.reads.push(current);
        stages.at(-1)!.done.push([current, inputOf(current)]);
      }
      isReading = current.is === "read" || (isReading && !("operands" in current));
      if (current.is === "lookUp") {
        const object = [...waiting.keys()].at(-1)!;
        waiting.set(object, take(object));
        waiting.set(current, interpreter.findMethod(waiting.get(object)!, current.name));
      } else waiting.set(current, compute(interpreter, current, operandsOf(current).map(take)));
    }
    const value = take(root);
    if (!steps.some(({ is }) => is === "operator")) refuse("its operators are computed apart");
    const calls = steps.filter(({ is }) => is === "operator" || is === "call" || is === "get").length;
    // Only the runtime asks `==` of an operand that is merely guessed to be an object.
    const { operator, parts } = root.item.bare;
    const isRoundabout = run.isRoundabout || (operator?.group === "equality" && parts[0].type !== "receiver");
    if (calls < 2 && run.made <= Number(value.is !== "scalar") && !isRoundabout)
      refuse("it is one call of a method, which makes no temporary");
    return {
      root,
      passed,
      inputs,
      indexes,
      result: objects.build(value),
      stores: run.joinStores(),
      stages: stages.map((stage, index) => ({
        ...stage,
        tests: withChecks(
          run.graph,
          run.tests.slice(stage.from, stages[index + 1]?.from),
          objects.testsOfClass,
        ),
      })),
    };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const call = steps.find(
      (step) => step.is === "call" && step.operands[1] === current && current.is === "lookUp",
    );
    return { step: current.is === "read" ? root : (call ?? current), why: error.why };
  }
}

/** Elsewhere `null` is an error, and may be found the slow way. */
function mayTakeNullish<N>({ is, item }: Step<N>): boolean {
  return is === "call" || is === "lookUp" || item.bare.operator?.group === "equality";
}

function compute<N>(interpreter: Interpreter, step: Step<N>, operands: Value[]): Value | undefined {
  switch (step.is) {
    case "operator":
      return interpreter.operate(step.name, operands);
    case "native":
      return interpreter.compute(step.name, operands);
    case "builtin":
      return interpreter.callBuiltin(step.name, operands);
    case "call":
      return interpreter.callMethod(
        operands[0],
        step.name,
        operands.slice(step.operands[1]?.is === "lookUp" ? 2 : 1),
      );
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
  const given = steps.flatMap(({ is, item }) =>
    is === "passed" ? item : is === "read" ? passedFor(item) : [],
  );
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
  for (const { is, item } of steps)
    if (is === "literal" || is === "read") indexes.set(item.bare, inputs.push(item) - 1);
  return { passed, inputs, indexes };
}
