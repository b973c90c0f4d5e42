// What the view needs of a compiler. `N` is its node, `T` its type.
import type { Adapter } from "../../compiler";

export type PrimitiveCategory = "number" | "bigint" | "string" | "boolean" | "symbol" | "nullish";

/** A type that is not a union. */
export interface Member<T> {
  readonly type: T;
  /** The type variable whose constraint it is a member of. */
  readonly variable?: T;
  /** `"generic"` is an object type that a primitive may satisfy too, as in `T extends Add<T, T>`. */
  readonly category: PrimitiveCategory | "object" | "generic" | "any";
  /** Its operator methods, by the name of their key. Primitives have none. */
  readonly methods: ReadonlyMap<string, Method<T>>;
  /** Whether it is a date or a boxed primitive, or else has a `valueOf` or `Symbol.toPrimitive` of its own. */
  readonly conversion?: "builtin" | "own";
}

/** All that answers for one key of one type. */
export interface Method<T> {
  /** The type of the method that the class or an interface declares. */
  readonly declared: T | undefined;
  /** The most specific comes first. */
  readonly rules: readonly TypedRule<T>[];
}

/** A pairing that a top-level call of `defineOperator` or `adapt` defines. */
export interface TypedRule<T> {
  /** A unary operator has none. */
  readonly operand: T | undefined;
  /** Whether it is asked before the declared method. */
  readonly isFirst: boolean;
  takes(operand: Member<T>): boolean;
  /** The view's call of its function or method, on these expressions. */
  call(owner: string, operand?: string): string;
}

export interface Signature<T> {
  readonly parameter: T | undefined;
  /** Whether it needs a second argument, which no operator passes. */
  readonly needsTwo: boolean;
  /** Whether it has type parameters, or a `this` parameter. */
  readonly isGeneric: boolean;
  readonly hasTypeParameters: boolean;
  /** The type of its `this` parameter. */
  readonly thisType: T | undefined;
  result(): T;
}

/** Why an operator method does not count: it is static, its key is not spelled `Symbol.add`, or it needs an `await`. */
export type Stray = "static" | "unseenKey" | "promised";

export interface Checker<N, T> {
  typesAt(nodes: readonly N[]): readonly T[];
  /** The type of the parameter that an argument is passed to. */
  expectedAt(argument: N): T | undefined;
  /** The members of a union, or of a type variable's constraint, or else the type itself. `never` has none. */
  members(type: T): readonly Member<T>[];
  /** Those of the declared method. */
  signatures(method: Method<T>): readonly Signature<T>[];
  /** False for a method that plainly never returns `NotImplemented`. */
  mayDecline(method: Method<T>): boolean;
  /** Whether an operand only has the shape of a class, which the method's annotation tests with `instanceof`. */
  isLookAlike(method: Method<T>, operand: Member<T>): boolean;
  strayMethods(type: T): ReadonlyMap<string, Stray>;
  /** The adapter that gives an object its methods, or the one of this key. If it has none, the adapter that would. */
  adapterOf(member: Member<T>, key?: string): Adapter | undefined;
  isAssignable(source: T, target: T): boolean;
  /** With `widen`, `2` is printed as `number`. */
  print(type: T, widen?: boolean): string;
  /** For each expression, whether its type was inferred from arithmetic on `any`, which TypeScript takes for a number. */
  areFromAny(nodes: readonly N[]): boolean[];
}

/** A program whose files have the texts that their views had when it was made. */
export interface Checked<N, T> {
  readonly checker: Checker<N, T>;
  root(fileName: string): N;
}

export function isObject<T>({ category }: Member<T>): boolean {
  return category === "object" || category === "generic";
}

export function isPrimitiveMember<T>(member: Member<T>): boolean {
  return !isObject(member) && member.category !== "any";
}
