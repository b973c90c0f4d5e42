import { Complex } from "../classes.js";

function root(start: Complex, target: Complex, three: Complex): Complex {
  let z = start;
  for (let step = 0; step < 12; step++) {
    z = z - (z * z * z - target) / (three * z * z); // by hand: z = z.subtract(z.multiply(z).multiply(z).subtract(target).divide(three.multiply(z).multiply(z)));
  }
  return z;
}

export function run(count: number): number {
  const [target, three] = [new Complex(1.5, 0.25), new Complex(3, 0)];
  let total = 0;
  for (let i = 0; i < count; i++) total += root(new Complex((i + 0.5) / count, 0.75), target, three).re;
  return total;
}
export const input = 8000;
