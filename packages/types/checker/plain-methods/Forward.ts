import type TS from "typescript";
import type { Adapter } from "../../../compiler";

/** An ordinary method that an operator method calls, and does nothing else. */
export interface Forward {
  /** `plus`, for `a.plus(b)`. A unary operator's method is called with no argument. */
  readonly name: string;
  /** `clone`, for `a.clone().add(b)`. An operator makes this copy only after it has evaluated both operands. */
  readonly copy?: string;
}

export interface PlainMethod extends Forward {
  /** The library's other names for the same method: `add`, beside `plus`. */
  readonly aliases?: readonly string[];
  /** The adapter that has to be loaded for the operator to work. */
  readonly adapter?: Adapter;
  /** Or the call of `adapt` or `defineOperator` that has to have run. */
  readonly definedBy?: TS.Node;
}

export function areSame(a: Forward | undefined, b: Forward | undefined): boolean {
  return !!a && !!b && a.name === b.name && a.copy === b.copy;
}
