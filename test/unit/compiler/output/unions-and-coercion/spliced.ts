import { multiply as _$multiply, add as _$add, checkRuntime as _$checkRuntime } from "symops/internal"; _$checkRuntime("unbuilt"); function _$multiply0(a, b, c) { return (typeof b === "object" ? b !== null && typeof b[_$multiply.reverse] === "function" && typeof (c = b[_$multiply.reverse](a)) !== "symbol" : typeof b !== "function" && (c = a * b, 1)) ? c : _$multiply(a, b, c); }
import type { Money, Vec } from "../classes";

export const scaled = (v: number | Vec) => (typeof v === "number" ? 3 * v : _$multiply0(3, v));
export const tipped = (m: Money) => { let _$f0; return (m !== null && m !== void 0 && typeof m[_$add.reverse] === "function" && typeof (_$f0 = m[_$add.reverse](5)) !== "symbol" ? _$f0 : _$add(5, m, _$f0)) };

// symops: input.ts:3:44: not fused: the type number | Vec is not one class
// symops: input.ts:4:37: not fused: the class Money is not defined at the top of its file
