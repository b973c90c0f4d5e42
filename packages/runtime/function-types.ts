// The types of the operator functions. They follow dispatch step by step, since plain tsc has no checked view.

type Has<Key extends symbol, Operand, Result> = { [K in Key]: (operand: Operand) => Result };

type Or<First, Second> = [First] extends [never] ? Second : First;
type AsBoolean<Result> = [Result] extends [never] ? never : boolean;

/** The result of the first of a method's last four overloads that accepts an operand. */
type Overloaded<Method, Operand> = Method extends {
  (operand: infer P1): infer R1;
  (operand: infer P2): infer R2;
  (operand: infer P3): infer R3;
  (operand: infer P4): infer R4;
}
  ? FirstMatch<[[P1, R1], [P2, R2], [P3, R3], [P4, R4]], Operand>
  : never;

type FirstMatch<Signatures, Operand> = Signatures extends [[infer Parameter, infer Result], ...infer Rest]
  ? [Operand] extends [Parameter]
    ? Result
    : FirstMatch<Rest, Operand>
  : never;

/** What a method gives for an operand, or `never`. */
type Ask<Receiver, Key, Operand> = Receiver extends object
  ? Key extends keyof Receiver
    ? Overloaded<Receiver[Key], Operand>
    : never
  : never;

type AskBoth<Left, Key, Reverse, Right> = Or<Ask<Left, Key, Right>, Ask<Right, Reverse, Left>>;

/** An operator, as far as types need it. `basis` is the method that it is derived from, if any. */
interface Rules {
  key: symbol;
  reverse: symbol;
  basis: symbol;
  group: "arithmetic" | "ordering" | "equality";
}

type ByMethod<R extends Rules, Left, Right> = Or<
  AskBoth<Left, R["key"], R["reverse"], Right>,
  AsBoolean<AskBoth<Left, R["basis"], R["basis"], Right>>
>;

type Primitive = number | bigint | string | boolean | symbol;

/** A primitive as the other operand converts it. An object stays as it is. */
type Coerced<Value, Other> = Value extends Primitive ? Ask<Other, typeof Symbol.coerce, Value> : Value;

type ByCoercion<R extends Rules, Left, Right> = [Left] extends [never]
  ? never
  : [Right] extends [never]
    ? never
    : ByMethod<R, Left, Right>;

type Ordered = [number | bigint, number | bigint] | [string, string] | [Date, Date];

// prettier-ignore
type Natively<R extends Rules, Left, Right> =
  R["group"] extends "equality" ? boolean :
  R["group"] extends "ordering" ? ([Left, Right] extends Ordered ? boolean : never) :
  [Left, Right] extends [number, number] ? number :
  [Left, Right, R["key"]] extends [bigint, bigint, keyof bigint] ? bigint :
  [R["key"], Right] extends [typeof Symbol.add, string] ? string :
  never;

// prettier-ignore
type Pair<R extends Rules, Left, Right> =
  [R["key"], Left] extends [typeof Symbol.add, string] ? string :
  Or<ByMethod<R, Left, Right>, Or<ByCoercion<R, Coerced<Left, Right>, Coerced<Right, Left>>, Natively<R, Left, Right>>>;

/** One entry for each pairing of the members of two unions. An undefined pairing is `[never]`. */
type Pairs<R extends Rules, Left, Right> = Left extends unknown
  ? Right extends unknown
    ? [Pair<R, Left, Right>]
    : never
  : never;

type Undefined<Entries> = Entries extends [never] ? true : never;

/** An operand of type `any` makes the result `any`, as it does for the operator. */
type Outcomes<R extends Rules, Left, Right> = 0 extends 1 & (Left | Right)
  ? [Left | Right]
  : Pairs<R, Left, Right>;

interface BinaryFunction<R extends Rules> {
  <Left, Right>(
    left: Left,
    right: Right & ([Undefined<Outcomes<R, Left, Right>>] extends [never] ? unknown : never),
  ): Outcomes<R, Left, Right>[0];
  // The rest serve type parameters, such as `T extends Add<T>`, which no conditional type can look into.
  <Right, Result>(left: Has<R["key"], Right, Result>, right: Right): Result;
  <Left, Result>(left: Left, right: Has<R["reverse"], Left, Result>): Result;
  // `reduce` infers from the last signature, and would infer `unknown` from a generic one.
  (left: number, right: number): R["group"] extends "arithmetic" ? number : boolean;
}

/** A function, and the same under the other two values of `unmatched`. */
type WithUnmatched<F> = F & { readonly native: F; readonly ifOverloading: F };

type Arithmetic<Key extends symbol, Reverse extends symbol> = BinaryFunction<{
  key: Key;
  reverse: Reverse;
  basis: never;
  group: "arithmetic";
}>;

/** `assign` gives the value that `a += b` stores. */
type WithAssign<F, InPlace extends symbol> = F & {
  readonly assign: (<Right, Left extends Has<InPlace, Right, unknown>>(left: Left, right: Right) => Left) & F;
};

export type ArithmeticFunction<
  Key extends symbol,
  Reverse extends symbol,
  InPlace extends symbol,
> = WithUnmatched<WithAssign<Arithmetic<Key, Reverse>, InPlace>>;

export type AddFunction = WithUnmatched<
  WithAssign<
    Arithmetic<typeof Symbol.add, typeof Symbol.reverseAdd> & ((left: string, right: unknown) => string),
    typeof Symbol.addAssign
  >
>;

export type OrderingFunction<Key extends symbol, Mirror extends symbol> = WithUnmatched<
  BinaryFunction<{ key: Key; reverse: Mirror; basis: typeof Symbol.compare; group: "ordering" }> &
    (<Right>(left: Has<typeof Symbol.compare, Right, number>, right: Right) => boolean)
>;

export type EqualityFunction<Key extends symbol> = BinaryFunction<{
  key: Key;
  reverse: Key;
  basis: typeof Symbol.equals;
  group: "equality";
}> &
  ((left: unknown, right: unknown) => boolean);

type Convertible<Key> = Key extends typeof Symbol.unaryPlus ? string | boolean | Date : never;

/** One signature, so that `values.map(negate)` keeps its types. */
export interface UnaryFunction<Key extends symbol> {
  <Operand extends { [K in Key]: () => unknown } | Convertible<Key>>(
    operand: Operand,
  ): Operand extends { [K in Key]: () => infer Result } ? Result : number;
  readonly native: this;
  readonly ifOverloading: this;
}

export interface UpdateFunction<Key extends symbol> extends UnaryFunction<Key> {
  /** The value of `a++`, and the one that it stores. */
  postfix<Operand>(operand: Operand): [old: Operand, next: Operand];
}
