import type { Vec } from "../classes";

export const loose = (v: Vec, other: any) => __symops.any(v , other);
// @ts-expect-error Vec has no subtraction
export const wrong = (v: Vec) => __symops.undefinedPairing(v , v);
