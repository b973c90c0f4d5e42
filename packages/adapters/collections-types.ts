import "../runtime/main";

// Each plain overload serves the function forms, which cannot infer through a generic method.

export interface ArrayOperators<T> {
  [Symbol.add](other: readonly T[]): T[];
  [Symbol.add]<U>(other: readonly U[]): (T | U)[];
}

export interface SetOperators<T> {
  [Symbol.bitwiseOr](other: ReadonlySet<T>): Set<T>;
  [Symbol.bitwiseOr]<U>(other: ReadonlySet<U>): Set<T | U>;
  [Symbol.bitwiseAnd]<U>(other: ReadonlySet<U>): Set<T & U>;
  [Symbol.subtract](other: ReadonlySet<unknown>): Set<T>;
  [Symbol.bitwiseXor](other: ReadonlySet<T>): Set<T>;
  [Symbol.bitwiseXor]<U>(other: ReadonlySet<U>): Set<T | U>;
  /** Whether they are the same set. */
  [Symbol.equals](other: ReadonlySet<unknown>): boolean;
  [Symbol.compare](other: ReadonlySet<unknown>): number;
}
