import { Vec } from "../classes.js";

function point(a: Vec, b: Vec, c: Vec, d: Vec, t: number): Vec {
  const u = 1 - t;
  return a * (u * u * u) + b * (3 * u * u * t) + c * (3 * u * t * t) + d * (t * t * t); // by hand: return a.multiply(u * u * u).add(b.multiply(3 * u * u * t)).add(c.multiply(3 * u * t * t)).add(d.multiply(t * t * t));
}

export function run(rounds: number): number {
  const knots = Array.from({ length: 64 }, (_, i) => new Vec(i + 0.5, Math.sin(i), 2.5));
  const path = knots.slice();
  for (let round = 0; round < rounds; round++) {
    for (let i = 0; i < 60; i++) path[i] = point(knots[i], knots[i + 1], knots[i + 2], knots[i + 3], round / rounds);
  }
  return path[7].y;
}
export const input = 2000;
