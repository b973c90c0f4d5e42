import { Vec } from "../classes.js";

function bezier(points: Vec[], t: number): Vec {
  const u = 1 - t;
  return u * u * points[0] + 2 * u * t * points[1] + t * t * points[2]; // by hand: return points[0].reverseMultiply(u * u).add(points[1].reverseMultiply(2 * u * t)).add(points[2].reverseMultiply(t * t));
}

export function run(count: number): number {
  const points = [new Vec(0.5, 1.5, 2.5), new Vec(3.5, 0.5, 1.5), new Vec(1.5, 4.5, 0.5)];
  let total = 0;
  for (let i = 0; i < count; i++) total += bezier(points, i / count).y;
  return total;
}
export const input = 200000;
