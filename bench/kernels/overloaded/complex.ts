import { Complex } from "../classes.js";

function escapeTime(c: Complex, limit: number): number {
  let z = c;
  let steps = 0;
  while (steps < limit && z.re * z.re + z.im * z.im <= 4) {
    z = z * z + c; // by hand: z = z.multiply(z).add(c);
    steps++;
  }
  return steps;
}

export function run(size: number): number {
  let total = 0;
  for (let row = 0; row < size; row++) {
    for (let column = 0; column < size; column++) total += escapeTime(new Complex((3 * column) / size - 2.001, (2 * row) / size - 1.001), 100);
  }
  return total;
}
export const input = 120;
