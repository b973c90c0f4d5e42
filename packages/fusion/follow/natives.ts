// JavaScript's own operators. A test of an operand's type is settled here, since the guard has fixed that.
import type { GraphNode } from "./Graph";
import type { Run } from "./Run";
import { objectOf, refuse, type Scalar, type Symbolic } from "./values";

const COMPARISONS = new Set(["<", "<=", ">", ">=", "==", "!="]);

const boolean = (node: GraphNode): Scalar => ({ is: "scalar", node, type: "boolean" });

/** The caller has split each operand that depends on a branch (an `"either"`) into its cases. */
export function computeNatively(run: Run, token: string, operands: readonly Symbolic[]): Symbolic {
  const { graph } = run;
  const [left, right] = operands;
  if (token === "!") return boolean(graph.not(truthOf(run, left)));
  if (token === "typeof") return typeOf(run, left);
  if (token === "===" || token === "!==") {
    const same = areSame(run, left, right);
    return boolean(token === "===" ? same : graph.not(same));
  }
  const nullish = operands.findIndex((each) => each.is === "scalar" && each.type === "nullish");
  if ((token === "==" || token === "!=") && nullish >= 0) {
    const test = isNullish(run, operands[1 - nullish]);
    return boolean(token === "==" ? test : graph.not(test));
  }
  const node = graph.operator(token, ...operands.map((each) => run.number(each)));
  return { is: "scalar", node, type: COMPARISONS.has(token) ? "boolean" : "number" };
}

export function truthOf(run: Run, value: Symbolic): GraphNode {
  if (value.is === "either")
    return run.graph.choose(value.test, truthOf(run, value.yes), truthOf(run, value.no));
  return value.is === "scalar" ? value.node : run.graph.literal(true);
}

function typeOf(run: Run, value: Symbolic): Scalar {
  if (value.is !== "scalar")
    return run.scalar(value.is === "class" ? "function" : value.is === "declined" ? "symbol" : "object");
  if (value.node.is === "literal") return run.scalar(typeof value.node.value);
  if (value.type !== "unknown" && value.type !== "nullish") return run.scalar(value.type);
  return { is: "scalar", node: run.graph.operator("typeof", value.node), type: "string" };
}

function isNullish({ graph }: Run, value: Symbolic): GraphNode {
  if (value.is !== "scalar") return graph.literal(false);
  return value.type === "unknown"
    ? graph.operator("==", value.node, graph.literal(null))
    : graph.literal(value.type === "nullish");
}

function areSame({ graph }: Run, a: Symbolic, b: Symbolic): GraphNode {
  // An instance that the formula has made is identical to no other value.
  if (a.is === "made" || b.is === "made") return graph.literal(a === b);
  if (a.is === "either" || b.is === "either") refuse("it compares values that cannot be followed");
  if (a.is === "declined" || b.is === "declined") {
    if ([a, b].some((each) => each.is === "scalar" && each.type === "unknown"))
      refuse("it compares values that cannot be followed");
    return graph.literal(a.is === b.is);
  }
  if (a.node.is === "literal" && b.node.is === "literal") return graph.literal(a.node.value === b.node.value);
  const [first, second] = [a, b].map((each) => (each.is === "scalar" ? each.type : each.is));
  if (first !== second && first !== "unknown" && second !== "unknown") return graph.literal(false);
  return a === b && a.is !== "scalar" ? graph.literal(true) : graph.operator("===", objectOf(a), objectOf(b));
}
