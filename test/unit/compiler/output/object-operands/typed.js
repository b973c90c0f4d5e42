import { multiply as _$multiply, add as _$add, negate as _$negate, checkRuntime as _$checkRuntime } from "symops/internal";
_$checkRuntime("unbuilt");
import { Vec } from "../classes";
export function move(p, v, dt) {
    let _$f0, _$f1;
    return (_$f0 = Symbol.multiply && v !== null && v !== void 0 && typeof v[Symbol.multiply] === "function" && typeof (_$f0 = v[Symbol.multiply](dt)) !== "symbol" ? _$f0 : _$multiply(v, dt, _$f0), Symbol.add && p !== null && p !== void 0 && typeof p[Symbol.add] === "function" && typeof (_$f1 = p[Symbol.add](_$f0)) !== "symbol" ? _$f1 : _$add(p, _$f0, _$f1));
}
export const fresh = (v) => { let _$f0, _$f1, _$f2; return (_$f0 = new Vec(), _$f1 = Symbol.multiply && v !== null && v !== void 0 && typeof v[Symbol.reverseMultiply] === "function" && typeof (_$f1 = v[Symbol.reverseMultiply](2)) !== "symbol" ? _$f1 : _$multiply(2, v, _$f1), Symbol.add && _$f0 !== null && _$f0 !== void 0 && typeof _$f0[Symbol.add] === "function" && typeof (_$f2 = _$f0[Symbol.add](_$f1)) !== "symbol" ? _$f2 : _$add(_$f0, _$f1, _$f2)); };
export const flipped = (v) => { let _$f0; return Symbol.negate && v !== null && v !== void 0 && typeof v[Symbol.negate] === "function" && typeof (_$f0 = v[Symbol.negate]()) !== "symbol" ? _$f0 : _$negate(v, _$f0); };
// symops: input.ts:4:10: not fused: the class Vec is not defined at the top of its file
// symops: input.ts:6:34: not fused: the class Vec is not defined at the top of its file
// symops: input.ts:7:36: not fused: the class Vec is not defined at the top of its file
