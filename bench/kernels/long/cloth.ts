import { Vec } from "../classes.js";

function relax(now: Vec[], before: Vec[], gravity: Vec, dt: number): void {
  for (let i = 1; i < now.length - 1; i++) {
    const [left, p, right, old] = [now[i - 1], now[i], now[i + 1], before[i]];
    before[i] = p + (p - old) * 0.99 + (left + right - p * 2) * 0.25 + gravity * (dt * dt); // by hand: before[i] = p.add(p.subtract(old).multiply(0.99)).add(left.add(right).subtract(p.multiply(2)).multiply(0.25)).add(gravity.multiply(dt * dt));
  }
}

export function run(steps: number): number {
  let now = Array.from({ length: 200 }, (_, i) => new Vec(i + 0.5, 1.5, 2.5));
  let before = now.slice();
  for (let i = 0; i < steps; i++) {
    relax(now, before, new Vec(0.5, -9.5, 0.25), 0.01);
    [now, before] = [before, now];
  }
  return now[70].y;
}
export const input = 400;
