import type { Money, Vec } from "../classes";

export function typed(m: Money, v: Vec, of: () => { v: Vec }) {
  m += m;
  v *= 2;
  of().v += v;
}
export function untyped(rows: any, next: any, amount: any) {
  rows[next()] += amount;
}
