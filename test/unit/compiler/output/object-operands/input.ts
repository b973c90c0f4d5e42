import { Vec } from "../classes";

export function move(p: Vec, v: Vec, dt: number) {
  return p + v * dt;
}
export const fresh = (v: Vec) => new Vec() + 2 * v;
export const flipped = (v: Vec) => -v;
