// What stands for a value while formulas are followed.
import type { Node } from "./Graph";
import type { ValueClass } from "./guesses";

/** A class that the guard has recognised by its stamp. */
export interface Known {
  readonly is: "class";
  readonly type: ValueClass;
  /** What the runtime's `stamp` has recorded of it. */
  readonly record: Node;
  readonly node: Node;
}

/** A primitive, or an `"unknown"` value that is only passed on. */
export interface Scalar {
  readonly is: "scalar";
  readonly node: Node;
  readonly type: "number" | "boolean" | "string" | "nullish" | "unknown";
  /** Why it cannot be taken for a number. */
  readonly noNumber?: string;
}

/** An instance that the expression is given. */
export interface Given {
  readonly is: "given";
  readonly known: Known;
  readonly node: Node;
}

/** An instance that a formula makes. It is built only if it is the result. */
export interface Made {
  readonly is: "made";
  readonly known: Known;
  readonly operands: readonly Node[];
  /** Its fields as its constructor has left them. */
  initial: ReadonlyMap<string, Scalar>;
}

export type Instance = Given | Made;

export type Value =
  | Scalar
  | Instance
  | Known
  | { readonly is: "declined" }
  | { readonly is: "either"; readonly test: Node; readonly yes: Value; readonly no: Value };

export const isInstance = (value: Value): value is Instance => value.is === "given" || value.is === "made";

/** Thrown where a path cannot be followed. Its message completes "not fused: …". */
export class Refusal {
  constructor(readonly why: string) {}
}

export function refuse(why: string): never {
  throw new Refusal(why);
}
