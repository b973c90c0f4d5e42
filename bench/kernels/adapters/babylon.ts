import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import "symops/babylon"; // by hand:

function chase(flock: Vector3[], speeds: Vector3[], dt: number): void {
  for (let i = 1; i < flock.length; i++) {
    speeds[i] = speeds[i] * 0.9 + (flock[i - 1] - flock[i]) / 8; // by hand: speeds[i] = speeds[i].scale(0.9).add(flock[i - 1].subtract(flock[i]).scale(1 / 8));
    flock[i] += speeds[i] * dt; // by hand: flock[i] = flock[i].add(speeds[i].scale(dt));
  }
}

export function run(steps: number): number {
  const flock = Array.from({ length: 100 }, (_, i) => new Vector3(i + 0.5, Math.sin(i), 2.5));
  const speeds = flock.map(() => new Vector3(0.5, 0.1, 0.2));
  for (let i = 0; i < steps; i++) chase(flock, speeds, 0.01);
  return flock[7].x;
}
export const input = 300;
