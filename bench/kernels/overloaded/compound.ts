import { Vec } from "../classes.js";

function centroid(points: Vec[], weights: number[]): Vec {
  let sum = points[0];
  for (let i = 1; i < points.length; i++) {
    sum += points[i] * weights[i]; // by hand: sum = sum.add(points[i].multiply(weights[i]));
  }
  return sum;
}

export function run(rounds: number): number {
  const points = Array.from({ length: 500 }, (_, i) => new Vec(i + 0.5, 1.5, 2.5));
  const weights = points.map((point) => 1 / point.x);
  let total = 0;
  for (let round = 0; round < rounds; round++) total += centroid(points, weights).y;
  return total;
}
export const input = 600;
