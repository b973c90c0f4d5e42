import type { Vec } from "../classes";

declare const a: Vec, b: Vec;
export const sum = a * 2 + -b;
