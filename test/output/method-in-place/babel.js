import { multiply as _$multiply, add as _$add, negate as _$negate } from "symops";
import { Vec } from "../classes";
export function move(p, v, dt) {
  return typeof p === "number" && typeof v === "number" ? p + v * dt : _$add0(p, v, dt);
}
export const fresh = v => {
  var _$2, _$1, _$0;
  return _$2 = new Vec(), _$1 = typeof v === "number" ? 2 * v : _$multiply1(2, v), _$0 = 0, typeof _$2 === "object" && _$2 !== null && typeof _$2[_$add.key] === "function" && typeof (_$0 = _$2[_$add.key](_$1)) !== "symbol" ? _$0 : _$add(_$2, _$1, _$0);
};
export const flipped = v => typeof v === "number" ? -v : _$negate2(v);
function _$add0(a, b, c, d, e) {
  return d = (typeof b === "object" ? b !== null && typeof b[_$multiply.key] === "function" && typeof (d = b[_$multiply.key](c)) !== "symbol" : typeof b !== "function" && (d = b * c, 1)) ? d : _$multiply(b, c, d), (typeof a === "object" ? a !== null && typeof a[_$add.key] === "function" && typeof (e = a[_$add.key](d)) !== "symbol" : typeof d !== "object" && typeof a !== "function" && typeof d !== "function" && (e = a + d, 1)) ? e : _$add(a, d, e);
}
function _$multiply1(a, b, c) {
  return (typeof b === "object" ? typeof a === "number" && b !== null && typeof b[_$multiply.reverse] === "function" && typeof (c = b[_$multiply.reverse](a)) !== "symbol" : typeof b !== "function" && (c = a * b, 1)) ? c : _$multiply(a, b, c);
}
function _$negate2(a, b) {
  return (typeof a === "object" ? a !== null && typeof a[_$negate.key] === "function" && typeof (b = a[_$negate.key]()) !== "symbol" : typeof a !== "function" && (b = -a, 1)) ? b : _$negate(a, b);
}
