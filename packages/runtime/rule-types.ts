// The types that `defineOperator` and `adapt` share.

/** A class or a type guard, or `Number`, `String`, `BigInt` or `Boolean` for those primitives. */
export type Type = { readonly prototype: unknown; readonly name: string };

// prettier-ignore
export type Primitive<T> =
  T extends NumberConstructor ? number :
  T extends StringConstructor ? string :
  T extends BigIntConstructor ? bigint :
  T extends BooleanConstructor ? boolean :
  never;

// Some libraries declare a constructor with no `prototype`, and some keep their constructor private.
// prettier-ignore
export type Instance<T extends Type> =
  T extends NumberConstructor | StringConstructor | BigIntConstructor | BooleanConstructor ? Primitive<T> :
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- a guard may take any type of value
  T extends (value: any) => value is infer Guarded ? Guarded :
  0 extends 1 & T["prototype"] ? (T extends abstract new (...parameters: never) => infer Made ? Made : T["prototype"]) :
  T["prototype"];

/** Undoes a call of `defineOperator` or `adapt`. Its type tells symops which operators that call has defined. */
export interface Definition<Left, Right, Methods, Options> {
  (): void;
  /** It has no value. With `object` in its type, any definition can be assigned to any other. */
  readonly types?: { left: Left; right: Right; methods: Methods; options: Options } | object;
}
