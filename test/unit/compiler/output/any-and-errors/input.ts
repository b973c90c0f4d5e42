import type { Vec } from "../classes";

export const loose = (v: Vec, other: any) => v + other;
// @ts-expect-error Vec has no subtraction
export const wrong = (v: Vec) => v - v;
