import type { BinaryToken, CompoundToken, UnaryToken, UpdateToken } from "../runtime/operators/table";

import type { Instance, Primitive, Type } from "../runtime/rule-types";

export type { Instance, Type };

type MethodName<T> = keyof {
  [K in keyof T as T[K] extends (...parameters: never) => unknown ? K : never]: K;
};

type Binary = BinaryToken | CompoundToken | "<=>";
/** A token that is binary too needs the word before it. */
type Unary = `unary ${UnaryToken & BinaryToken}` | Exclude<UnaryToken, BinaryToken> | UpdateToken;

type UnaryMethod<Self> = MethodName<Self> | ((self: Self) => unknown);

/** For each operator, the name of a method, or a function of the operands. */
export type Methods<Class extends Type, Operand extends Type = Class> = {
  [Operator in Binary]?:
    MethodName<Instance<Class>> | ((self: Instance<Class>, other: Instance<Operand>) => unknown);
} & { [Operator in Unary]?: UnaryMethod<Instance<Class>> };

/** The third argument of `adapt`. */
export interface AdaptOptions<Class extends Type, Operand extends Type = Class> {
  /** The types that the right operand may have. By default, the class itself. */
  operands?: readonly Operand[];
  /** `(primitive, otherOperand) => instance`. The primitives of `operands` may then stand on either side. */
  convert?: (value: Primitive<Operand>, other: Instance<Class>) => Instance<Class>;
  /** For methods that mutate: a name such as `"clone"`, or a function. Arithmetic and unary operators work on that copy of the left operand. */
  copy?: UnaryMethod<Instance<Class>>;
  /** The other types of `operands` may stand on the left of `+`, `*`, `&`, `|` and `^` too: `2 * v` is `v * 2`. */
  commutative?: boolean;
  /** Other pairings stay as they were, so a class with a `valueOf` keeps JavaScript's own operators for them. */
  keepNative?: boolean;
}

/** Refuses the keys of a mapping or of options that their type does not have. */
export type Only<Given, Known> = Given & { [Key in keyof Given]: Key extends keyof Known ? unknown : never };
