import type { Money, Vec } from "../classes";

export const scaled = (v: number | Vec) => 3 * v;
export const tipped = (m: Money) => 5 + m;
