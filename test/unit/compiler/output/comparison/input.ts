import type { Column, Money } from "../classes";

export const typed = (a: Money, b: Money, c: Column) => [a == b, a != b, a < b, c < 3, a == null];
export const untyped = (a: any, b: any) => [a == b, a < b];
