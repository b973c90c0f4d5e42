import * as ops from "symops";
import { add, divide, equals, lessThan, multiply, negate, notEquals, subtract } from "symops";
import { typeOf } from "./type-of.js";

interface Vec {
  readonly x: number;
  [Symbol.add](other: Vec): Vec;
  [Symbol.multiply](k: number): Vec;
  [Symbol.multiply](other: Vec): number;
  [Symbol.reverseMultiply](k: number): Vec;
  [Symbol.negate](): Vec;
  [Symbol.increment](): Vec;
  [Symbol.compare](other: Vec): number;
}
interface Sql {
  readonly text: string;
  [Symbol.coerce](value: number): Sql;
  [Symbol.subtract](other: Sql): Sql;
  [Symbol.equals](other: Sql): Sql;
  [Symbol.lessThan](other: Sql): Sql;
}
interface Level {
  [Symbol.coerce](value: number): Level;
  [Symbol.compare](other: Level): number;
}
declare const v: Vec, sql: Sql, level: Level, date: Date, either: number | Vec, maybe: Vec | undefined;
declare const untyped: ReturnType<typeof JSON.parse>;

typeOf(add(1, 2)).is<number>(true);
typeOf(add(1n, 2n)).is<bigint>(true);
typeOf(add("a", v)).is<string>(true);
typeOf(add(1, "a")).is<string>(true);
typeOf(add(v, "a")).is<string>(true);
typeOf(negate(1)).is<number>(true);
typeOf(negate(1n)).is<bigint>(true);
typeOf(ops.unaryPlus("1")).is<number>(true);
typeOf(ops.unaryPlus(date)).is<number>(true);
typeOf(ops.shiftRightUnsigned(1, 2)).is<number>(true);
typeOf(lessThan("a", "b")).is<boolean>(true);
typeOf(lessThan(1, 2n)).is<boolean>(true);
typeOf(lessThan(date, date)).is<boolean>(true);
typeOf(equals(1, 2)).is<boolean>(true);
typeOf(add(untyped, untyped)).is<typeof untyped>(true);
typeOf(multiply(untyped, 2)).is<typeof untyped>(true);

typeOf(add(v, v)).is<Vec>(true);
typeOf(multiply(v, 2)).is<Vec>(true);
typeOf(multiply(v, v)).is<number>(true);
typeOf(multiply(2, v)).is<Vec>(true);
typeOf(multiply(2, either)).is<number | Vec>(true);
typeOf(multiply(either, 2)).is<number | Vec>(true);
typeOf(negate(either)).is<number | Vec>(true);
typeOf(negate(v)).is<Vec>(true);
typeOf(ops.increment(v)).is<Vec>(true);
typeOf(ops.greaterThanOrEqual(v, v)).is<boolean>(true);
typeOf(equals(v, null)).is<boolean>(true);

typeOf(equals(sql, sql)).is<Sql>(true);
typeOf(notEquals(sql, sql)).is<boolean>(true);
typeOf(ops.greaterThan(sql, sql)).is<Sql>(true);
typeOf(subtract(sql, 1)).is<Sql>(true);
typeOf(subtract(1, sql)).is<Sql>(true);
typeOf(equals(sql, 1)).is<Sql>(true);
typeOf(lessThan(sql, 1)).is<Sql>(true);
typeOf(lessThan(1, sql)).is<Sql>(true);
typeOf(ops.greaterThan(sql, 1)).is<Sql>(true);
typeOf(lessThan(level, 1)).is<boolean>(true);
typeOf(lessThan(1, level)).is<boolean>(true);

typeOf([1, 2].reduce(add)).is<number>(true);
typeOf([1, 2].reduce(multiply, 1)).is<number>(true);
typeOf([1n, 2n].reduce(add)).is<bigint>(true);
typeOf(["a", "b"].reduce(add)).is<string>(true);
typeOf([1n].reduce(add, 0n)).is<bigint>(true);
typeOf([v].reduce(add, v)).is<Vec>(true);
typeOf([1n].reduce(multiply, 1n)).is<bigint>(true);
typeOf([sql].reduce(subtract, sql)).is<Sql>(true);
typeOf([1].reduce(add, 0)).is<number>(true);
typeOf([v, v].reduce(add)).is<Vec>(true);
typeOf([2, 3].reduce<Vec>(multiply, v)).is<Vec>(true);
typeOf([1].map(negate)).is<number[]>(true);
typeOf([v].map(negate)).is<Vec[]>(true);

// @ts-expect-error no Vec + number
add(v, 1);
// @ts-expect-error no number + Vec
add(1, v);
// @ts-expect-error no Vec / number
divide(v, 2);
// @ts-expect-error possibly undefined
add(maybe, v);
// @ts-expect-error only one of its types has the method
add(either, 1);
// @ts-expect-error number and bigint do not mix
add(1, 2n);
// @ts-expect-error bigint has no unsigned shift
ops.shiftRightUnsigned(1n, 1n);
// @ts-expect-error bigint has no unary plus
ops.unaryPlus(1n);
// @ts-expect-error strings do not multiply
multiply("a", 2);
// @ts-expect-error no method
add({}, {});
// @ts-expect-error no Vec < number
lessThan(v, 1);
// @ts-expect-error coerce does not make up for a missing method
ops.lessThanOrEqual(sql, 1);
// @ts-expect-error coerce takes no string
subtract(sql, "a");
// @ts-expect-error no method
ops.bitwiseNot(v);

// What `symops eject` writes for `+=`, and under the other values of `unmatched`.
declare const bag: { [Symbol.addAssign](item: string): void };
typeOf(add.assign(bag, "pen")).is<typeof bag>(true);
typeOf(add.native.assign(v, v)).is<Vec>(true);
typeOf(multiply.ifOverloading(either, 2)).is<number | Vec>(true);
typeOf(lessThan.native(v, v)).is<boolean>(true);
typeOf(negate.native(v)).is<Vec>(true);
// @ts-expect-error the in-place method takes no number
add.assign(bag, 1);
typeOf(ops.increment.native.postfix(v)[0]).is<Vec>(true);
