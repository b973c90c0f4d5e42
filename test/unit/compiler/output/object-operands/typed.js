import { multiply as _$multiply, add as _$add, negate as _$negate, checkRuntime as _$checkRuntime } from "symops/internal";
_$checkRuntime("unbuilt");
function _$add0(a, b, c, d, e) { return (d = b != null && typeof b[_$multiply.key] === "function" && typeof (d = b[_$multiply.key](c)) !== "symbol" ? d : _$multiply(b, c, d), a != null && typeof a[_$add.key] === "function" && typeof (e = a[_$add.key](d)) !== "symbol" ? e : _$add(a, d, e)); }
function _$add1(a, b, c, d, e) { return (d = c != null && typeof c[_$multiply.reverse] === "function" && typeof (d = c[_$multiply.reverse](b)) !== "symbol" ? d : _$multiply(b, c, d), a != null && typeof a[_$add.key] === "function" && typeof (e = a[_$add.key](d)) !== "symbol" ? e : _$add(a, d, e)); }
function _$negate2(a, b) { return a != null && typeof a[_$negate.key] === "function" && typeof (b = a[_$negate.key]()) !== "symbol" ? b : _$negate(a, b); }
import { Vec } from "../classes";
export function move(p, v, dt) {
    return _$add0(p, v, dt);
}
export const fresh = (v) => _$add1(new Vec(), 2, v);
export const flipped = (v) => _$negate2(v);
// symops: input.ts:4:10: not fused: the class Vec is not defined at the top of its file
// symops: input.ts:6:34: not fused: the class Vec is not defined at the top of its file
// symops: input.ts:7:36: not fused: the class Vec is not defined at the top of its file
