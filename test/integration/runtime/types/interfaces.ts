import {
  add,
  defineOperator,
  equals,
  lessThan,
  multiply,
  negate,
  NotImplemented,
  OperatorError,
} from "symops";
import type * as ops from "symops";
import { typeOf } from "./type-of.js";

type Integer<T> = ops.Add<T> &
  ops.Subtract<T> &
  ops.Multiply<T> &
  ops.Divide<T> &
  ops.Remainder<T> &
  ops.Exponentiate<T> &
  ops.BitwiseAnd<T> &
  ops.BitwiseOr<T> &
  ops.BitwiseXor<T> &
  ops.ShiftLeft<T> &
  ops.ShiftRight<T> &
  ops.Equals<T> &
  ops.NotEquals<T> &
  ops.LessThan<T> &
  ops.LessThanOrEqual<T> &
  ops.GreaterThan<T> &
  ops.GreaterThanOrEqual<T> &
  ops.Compare<T> &
  ops.Negate<T> &
  ops.BitwiseNot<T> &
  ops.Increment<T> &
  ops.Decrement<T>;

export const number: Integer<number> & ops.ShiftRightUnsigned<number> & ops.UnaryPlus<number> = 1;
export const bigint: Integer<bigint> = 1n;

class Metres implements ops.Add<Metres>, ops.Multiply<number, Metres>, ops.Compare<Metres> {
  constructor(readonly value: number) {}
  [Symbol.add](other: Metres) {
    return other instanceof Metres ? new Metres(this.value + other.value) : NotImplemented;
  }
  [Symbol.multiply](k: number) {
    return new Metres(this.value * k);
  }
  [Symbol.compare](other: Metres) {
    return this.value - other.value;
  }
}
const m = new Metres(1);
typeOf(m[Symbol.add](m)).is<Metres>(true);

const sum = <T extends ops.Add<T>>(values: T[]): T => values.reduce(add);
const lerp = <T extends ops.Add<T> & ops.Multiply<number, T>>(a: T, b: T, t: number): T =>
  add(multiply(a, 1 - t), multiply(b, t));
const least = <T extends ops.Compare<T>>(a: T, b: T): T => (lessThan(a, b) ? a : b);
export const area = <T extends number>(side: T): number => multiply(side, side);
export const same = <T>(a: T, b: T): boolean => equals(a, b);
const opposite = <T extends ops.Negate<T>>(value: T): T => negate(value);

typeOf(sum([m])).is<Metres>(true);
typeOf(sum([1, 2])).is<number>(true);
typeOf(sum([1n, 2n])).is<bigint>(true);
typeOf(lerp(m, m, 0.5)).is<Metres>(true);
typeOf(lerp<number>(1, 2, 0.5)).is<number>(true);
typeOf(least(m, m)).is<Metres>(true);
typeOf(opposite<bigint>(1n)).is<bigint>(true);

// @ts-expect-error a date has no method
sum([new Date()]);
// @ts-expect-error a bigint is not multiplied by a number
lerp<bigint>(1n, 2n, 0.5);
// @ts-expect-error Metres has no negation
opposite(m);

defineOperator("*", Number, Metres, (k, length) => {
  typeOf(k).is<number>(true);
  typeOf(length).is<Metres>(true);
});
defineOperator("-", Date, (date) => date.getTime()) satisfies () => void;
// @ts-expect-error no such option
defineOperator("*", Metres, Number, (length) => length, { comutative: true });
// @ts-expect-error never overloaded
defineOperator("===", Metres, Metres, () => true);

export const error: TypeError = new OperatorError("message");
