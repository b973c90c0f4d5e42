import { Dual } from "../classes.js";

function curve(x: Dual, a: Dual, b: Dual): Dual {
  return (x * x * x - a * x) / (x * x + b); // by hand: return x.multiply(x).multiply(x).subtract(a.multiply(x)).divide(x.multiply(x).add(b));
}

export function run(count: number): number {
  const [a, b] = [new Dual(2.5, 0), new Dual(1.5, 0)];
  let slopes = 0;
  for (let i = 0; i < count; i++) slopes += curve(new Dual(i / count, 1), a, b).slope;
  return slopes;
}
export const input = 200000;
