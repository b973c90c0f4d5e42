import { arePrimitives as _$arePrimitives, multiply as _$multiply, add as _$add, first as _$first, checkRuntime as _$checkRuntime } from "symops/internal";
_$checkRuntime("unbuilt");
export function scale(a, k, box) {
  let _$0;
  return _$0 = box.value, typeof _$0 === "number" && typeof k === "number" && typeof a === "number" ? _$0 * k + a : _$add0(_$0, k, a);
}
export const joined = (a, f) => {
  let _$0, _$1;
  return _$0 = _$first(typeof a === "number" ? a * a : _$multiply1(a), _$1 = f()), typeof _$1 === "number" && typeof _$0 === "number" ? _$0 + _$1 : _$add2(_$0, _$1);
};
function _$add0(a, b, c, d, e) {
  return d = Symbol.multiply && (typeof a === "object" && a !== null ? typeof a[Symbol.multiply] === "function" && typeof (d = a[Symbol.multiply](b)) !== "symbol" : typeof a === "number" && typeof b === "object" && b !== null && typeof b[Symbol.reverseMultiply] === "function" && typeof (d = b[Symbol.reverseMultiply](a)) !== "symbol") ? d : _$arePrimitives(a, b) ? a * b : _$multiply(a, b, d), Symbol.add && typeof d === "object" && d !== null && typeof d[Symbol.add] === "function" && typeof (e = d[Symbol.add](c)) !== "symbol" ? e : _$arePrimitives(d, c) ? d + c : _$add(d, c, e);
}
function _$multiply1(a, b) {
  return Symbol.multiply && (typeof a === "object" && a !== null ? typeof a[Symbol.multiply] === "function" && typeof (b = a[Symbol.multiply](a)) !== "symbol" : typeof a === "number" && typeof a === "object" && a !== null && typeof a[Symbol.reverseMultiply] === "function" && typeof (b = a[Symbol.reverseMultiply](a)) !== "symbol") ? b : _$arePrimitives(a, a) ? a * a : _$multiply(a, a, b);
}
function _$add2(a, b, c) {
  return Symbol.add && typeof a === "object" && a !== null && typeof a[Symbol.add] === "function" && typeof (c = a[Symbol.add](b)) !== "symbol" ? c : _$arePrimitives(a, b) ? a + b : _$add(a, b, c);
}
