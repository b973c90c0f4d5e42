// What the view needs of a compiler. `N` is its node, `T` its type.
import type { Reader } from "../../compiler/src";

export interface Syntax<N> extends Reader<N> {
  /** Where a node starts, after its comments, in UTF-16 units. */
  start(node: N, root: N): number;
  end(node: N): number;
  forEachChild(node: N, visit: (child: N) => void): void;
}

export type PrimitiveCategory = "number" | "bigint" | "string" | "boolean" | "symbol" | "nullish";

/** A type that is not a union. */
export interface Member<T> {
  readonly type: T;
  /** `"generic"` is an object type that a primitive may satisfy too, as in `T extends Add<T, T>`. */
  readonly category: PrimitiveCategory | "object" | "generic" | "any";
  /** The types of its operator methods, by the name of their key. Primitives have none. */
  readonly methods: ReadonlyMap<string, T>;
  /** Whether it is a date or a boxed primitive, or else has a `valueOf` or `Symbol.toPrimitive` of its own. */
  readonly conversion?: "builtin" | "own";
}

export interface Signature<T> {
  readonly parameter: T | undefined;
  readonly isGeneric: boolean;
  /** Whether a class declares it. An interface only promises a method that something else must install. */
  readonly isInClass: boolean;
}

export interface Checker<N, T> {
  typesAt(nodes: readonly N[]): readonly T[];
  /** The members of a union, or of a type variable's constraint, or else the type itself. `never` has none. */
  members(type: T): readonly Member<T>[];
  signatures(method: T): readonly Signature<T>[];
  isAssignable(source: T, target: T): boolean;
  /** With `widen`, `2` is printed as `number`. */
  print(type: T, widen?: boolean): string;
}

/** A program whose files have the texts that their views had when it was made. */
export interface Checked<N, T> {
  readonly checker: Checker<N, T>;
  root(fileName: string): N;
}
