import { Vector3 } from "three";
import "symops/three"; // by hand:

function point(a: Vector3, b: Vector3, c: Vector3, d: Vector3, t: number): Vector3 {
  const u = 1 - t;
  return a * (u * u * u) + b * (3 * u * u * t) + c * (3 * u * t * t) + d * (t * t * t); // by hand: return a.clone().multiplyScalar(u * u * u).add(b.clone().multiplyScalar(3 * u * u * t)).add(c.clone().multiplyScalar(3 * u * t * t)).add(d.clone().multiplyScalar(t * t * t));
}

export function run(rounds: number): number {
  const knots = Array.from({ length: 64 }, (_, i) => new Vector3(i + 0.5, Math.sin(i), 2.5));
  const path = knots.slice();
  for (let round = 0; round < rounds; round++) {
    for (let i = 0; i < 60; i++)
      path[i] = point(knots[i], knots[i + 1], knots[i + 2], knots[i + 3], round / rounds);
  }
  return path[7].y;
}
export const input = 1000;
