import type { Money, Vec } from "../classes";

export function typed(m: Money, v: Vec, of: () => { v: Vec }) {
  m = __symops.inPlace(m, m[__symops.$addAssign]( m));
  v = v[__symops.$multiply]( 2);
  of().v = of().v[__symops.$add]( v);
}
export function untyped(rows: any, next: any, amount: any) {
  rows[next()] += amount;
}
