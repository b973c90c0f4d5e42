import { multiply as _$multiply, add as _$add, negate as _$negate, checkRuntime as _$checkRuntime } from "symops/internal";
_$checkRuntime("unbuilt");
import { Vec } from "../classes";
export function move(p, v, dt) {
  return typeof p === "number" && typeof v === "number" ? p + v * dt : _$add0(p, v, dt);
}
export const fresh = v => _$add2(new Vec(), typeof v === "number" ? 2 * v : _$multiply1(2, v));
export const flipped = v => typeof v === "number" ? -v : _$negate3(v);
function _$add0(a, b, c, d, e) {
  return d = (typeof b === "object" ? b !== null && typeof b[_$multiply.key] === "function" && typeof (d = b[_$multiply.key](c)) !== "symbol" : typeof b !== "function" && (d = b * c, 1)) ? d : _$multiply(b, c, d), (typeof a === "object" ? a !== null && typeof a[_$add.key] === "function" && typeof (e = a[_$add.key](d)) !== "symbol" : typeof d !== "object" && typeof a !== "function" && typeof d !== "function" && (e = a + d, 1)) ? e : _$add(a, d, e);
}
function _$multiply1(a, b, c) {
  return (typeof b === "object" ? b !== null && typeof b[_$multiply.reverse] === "function" && typeof (c = b[_$multiply.reverse](a)) !== "symbol" : typeof b !== "function" && (c = a * b, 1)) ? c : _$multiply(a, b, c);
}
function _$add2(a, b, c) {
  return typeof a === "object" && a !== null && typeof a[_$add.key] === "function" && typeof (c = a[_$add.key](b)) !== "symbol" ? c : _$add(a, b, c);
}
function _$negate3(a, b) {
  return (typeof a === "object" ? a !== null && typeof a[_$negate.key] === "function" && typeof (b = a[_$negate.key]()) !== "symbol" : typeof a !== "function" && (b = -a, 1)) ? b : _$negate(a, b);
}
