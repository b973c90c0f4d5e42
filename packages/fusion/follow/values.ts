// Symbolic values: fusion runs a method on these in place of numbers, to learn what it computes.
import type { Definition } from "./formula";
import type { GraphNode } from "./Graph";
import type { Linked, ValueClass } from "./guesses";

/** A class that the guard has recognised by its stamp. */
export interface Known {
  readonly is: "class";
  readonly type: ValueClass;
  /** What the runtime's `stamp` has recorded of it. */
  readonly record: GraphNode;
  readonly node: GraphNode;
}

/** A primitive, a typed array that a formula has made (an `"object"`), or an `"unknown"` value that is only passed on. */
export interface Scalar {
  readonly is: "scalar";
  readonly node: GraphNode;
  readonly type: "number" | "boolean" | "string" | "nullish" | "object" | "unknown";
  /** Why it cannot be taken for a number. */
  readonly noNumber?: string;
}

/** An instance that the expression is given. */
export interface Given {
  readonly is: "given";
  readonly known: Known;
  readonly node: GraphNode;
  readonly kept?: Kept;
}

/** The variables of a running total. While it is the instance in `unseen`, its fields are out of date, and `numbers` count. */
export interface Kept {
  readonly unseen: GraphNode;
  readonly numbers: ReadonlyMap<string, GraphNode>;
}

/** The object itself. No code may see that of a running total. */
export function objectOf(value: Given | Scalar | Known): GraphNode {
  return value.is === "given" && value.kept ? refuse("it needs a running total as an object") : value.node;
}

/** An instance that a formula makes. It is built only if it is the result. */
export interface Made {
  readonly is: "made";
  readonly known: Known;
  readonly operands: readonly GraphNode[];
  /** Its fields as its constructor has left them. */
  initial: ReadonlyMap<string, Scalar>;
}

export type Instance = Given | Made;

export type Symbolic =
  | Scalar
  | Instance
  | Known
  | { readonly is: "declined" }
  | { readonly is: "either"; readonly test: GraphNode; readonly yes: Symbolic; readonly no: Symbolic };

export const isInstance = (value: Symbolic): value is Instance => value.is === "given" || value.is === "made";

/** Thrown where a path cannot be followed. Its message completes "not fused: …". */
export class Refusal {
  constructor(readonly why: string) {}
}

export function refuse(why: string): never {
  throw new Refusal(why);
}

/** The class, or the call of `defineOperator`, that a formula belongs to. `record` is what the runtime keeps of it. */
export interface Definer {
  readonly type: Linked<Definition>;
  readonly record: GraphNode;
}
