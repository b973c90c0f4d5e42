import type { Money } from "../classes";

declare const counter: any;
export const old = counter.value++;
export function typed(m: Money) {
  __symops.value((m = m[__symops.$increment]()));
  return __symops.old(m, m = m[__symops.$increment]());
}
export function untyped(n: any) {
  n--;
  return n++;
}
