import type { Money, Vec } from "../classes";

export const scaled = (v: number | Vec) => __symops.pair(3 , v, (_l, _r) => typeof _r === "number" ? (_l * _r) : _r[__symops.$reverseMultiply](_l));
export const tipped = (m: Money) => __symops.pair(5 , m, (_l, _r) => _r[__symops.$coerce](_l)[__symops.$add](_r));
