import { arePrimitives as _$arePrimitives, multiply as _$multiply, add as _$add, checkRuntime as _$checkRuntime } from "symops/internal"; _$checkRuntime("unbuilt"); function _$multiply0(a, b, c) { return Symbol.multiply && typeof b === "object" && b !== null && typeof b[Symbol.reverseMultiply] === "function" && typeof (c = b[Symbol.reverseMultiply](a)) !== "symbol" ? c : _$arePrimitives(a, b) ? a * b : _$multiply(a, b, c); }
import type { Money, Vec } from "../classes";

export const scaled = (v: number | Vec) => (typeof v === "number" ? 3 * v : _$multiply0(3, v));
export const tipped = (m: Money) => { let _$f0; return (Symbol.add && m !== null && m !== void 0 && typeof m[Symbol.reverseAdd] === "function" && typeof (_$f0 = m[Symbol.reverseAdd](5)) !== "symbol" ? _$f0 : _$add(5, m, _$f0)) };

// symops: input.ts:3:44: not fused: the type number | Vec is not one class
// symops: input.ts:4:37: not fused: the class Money is not defined at the top of its file
