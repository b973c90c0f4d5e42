/* eslint-disable @typescript-eslint/no-explicit-any -- a method of any signature must match */

type Has<Key extends symbol, Operand, Result> = { [K in Key]: (operand: Operand) => Result };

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

/** Types a call through the left operand's method, or else the right operand's. */
export interface ByMethod<Key extends symbol, Reverse extends symbol> {
  // Overloaded methods come first: plain inference sees only their last signature.
  <Left extends object & Has<Key, any, unknown>, Right>(
    left: Left,
    right: Right & ([Overloaded<Left[Key], Right>] extends [never] ? never : unknown),
  ): Overloaded<Left[Key], Right>;
  <Right, Result>(left: Has<Key, Right, Result>, right: Right): Result;
  <Left, Right extends object & Has<Reverse, any, unknown>>(
    left: Left & ([Overloaded<Right[Reverse], Left>] extends [never] ? never : unknown),
    right: Right,
  ): Overloaded<Right[Reverse], Left>;
  <Left, Result>(left: Left, right: Has<Reverse, Left, Result>): Result;
}

type Coerces<Primitive, Converted> = Has<typeof Symbol.coerce, Primitive, Converted>;

interface Numeric<NumberResult, BigIntResult> {
  (left: number, right: number): NumberResult;
  (left: bigint, right: bigint): BigIntResult;
}

interface Coercing<Key extends symbol> {
  <Right, Converted, Result>(
    left: Coerces<Right, Converted> & Has<Key, Converted, Result>,
    right: Right,
  ): Result;
  <Left, Right, Result>(left: Left, right: Right & Coerces<Left, Has<Key, Right, Result>>): Result;
}

export interface ArithmeticFunction<Key extends symbol, Reverse extends symbol>
  extends Numeric<number, bigint>, ByMethod<Key, Reverse>, Coercing<Key> {}

export interface AddFunction extends ArithmeticFunction<typeof Symbol.add, typeof Symbol.reverseAdd> {
  (left: string, right: unknown): string;
  (left: number | bigint, right: string): string;
}

interface Comparing {
  (left: string, right: string): boolean;
  <Right>(left: Has<typeof Symbol.compare, Right, number> | Coerces<Right, unknown>, right: Right): boolean;
  <Left>(left: Left, right: Has<typeof Symbol.compare, Left, number> | Coerces<Left, unknown>): boolean;
}

export interface OrderingFunction<Key extends symbol, Mirror extends symbol>
  extends Numeric<boolean, boolean>, ByMethod<Key, Mirror>, Comparing {}

export type EqualityFunction<Key extends symbol> = ByMethod<Key, Key> &
  ((left: unknown, right: unknown) => boolean);

export interface UnaryFunction<Key extends symbol> {
  (operand: number): number;
  <Result>(operand: { [K in Key]: () => Result }): Result;
}
