import type { Add, Multiply } from "symops";
import { Complex, Dual } from "../classes.js";

function horner<T extends Add<T, T> & Multiply<T, T>>(coefficients: T[], x: T): T {
  let result = coefficients[0];
  for (let i = 1; i < coefficients.length; i++) {
    result = result * x + coefficients[i]; // by hand: result = result.multiply(x).add(coefficients[i]);
  }
  return result;
}

export function run(count: number): number {
  const complexes = Array.from({ length: 12 }, (_, i) => new Complex(i + 0.5, 0.25));
  const duals = Array.from({ length: 12 }, (_, i) => new Dual(i + 0.5, 0.25));
  let total = 0;
  for (let i = 0; i < count; i++) total += horner(complexes, new Complex(i / count, 0.5)).re + horner(duals, new Dual(i / count, 1.5)).slope;
  return total;
}
export const input = 15000;
