import "../../runtime/src/index";

export interface ArrayOperators<T> {
  [Symbol.add]<U = T>(other: readonly U[]): (T | U)[];
}

export interface SetOperators<T> {
  [Symbol.bitwiseOr]<U = T>(other: ReadonlySet<U>): Set<T | U>;
  [Symbol.bitwiseAnd]<U = T>(other: ReadonlySet<U>): Set<T & U>;
  [Symbol.subtract](other: ReadonlySet<unknown>): Set<T>;
  [Symbol.bitwiseXor]<U = T>(other: ReadonlySet<U>): Set<T | U>;
  [Symbol.compare](other: ReadonlySet<unknown>): number;
}
