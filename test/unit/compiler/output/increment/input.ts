import type { Money } from "../classes";

declare const counter: any;
export const old = counter.value++;
export function typed(m: Money) {
  ++m;
  return m++;
}
export function untyped(n: any) {
  n--;
  return n++;
}
