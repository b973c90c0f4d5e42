import type { Vec } from "../classes";

declare const a: Vec, b: Vec;
export const sum = a [__symops.$multiply]( 2) [__symops.$add]( (b)[__symops.$negate]());
