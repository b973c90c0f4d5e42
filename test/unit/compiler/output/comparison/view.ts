import type { Column, Money } from "../classes";

export const typed = (a: Money, b: Money, c: Column) => [a [__symops.$equals]( b), __symops.truth(a [__symops.$equals]( b)), __symops.truth(a [__symops.$compare]( b)), c [__symops.$lessThan]( 3), a == null];
export const untyped = (a: any, b: any) => [a == b, a < b];
