/** An ordinary method that an operator method calls, and does nothing else. */
export interface Forward {
  /** `plus`, for `a.plus(b)`. A unary operator's method is called with no argument. */
  readonly name: string;
  /** `clone`, for `a.clone().add(b)`. An operator makes this copy only after it has evaluated both operands. */
  readonly copy?: string;
  /** For an in-place method that drops what it is given back, so that `a += b` leaves `a` in its place. */
  readonly dropsResult?: boolean;
}

export function areSame(a: Forward | undefined, b: Forward | undefined): boolean {
  return !!a && !!b && a.name === b.name && a.copy === b.copy && !a.dropsResult === !b.dropsResult;
}
