import { multiply as _$multiply } from "symops";
export function area(shape, k) {
  var _$1, _$0;
  let total = 0;
  for (let i = 0; i < 3; i++) total += i * k;
  return "area " + (_$1 = shape.w, _$0 = shape.h, typeof _$0 === "number" && typeof _$1 === "number" ? _$1 * _$0 : _$multiply0(_$1, _$0)) + total;
}
function _$multiply0(a, b, c) {
  return (typeof a === "object" ? a !== null && typeof a[_$multiply.key] === "function" && typeof (c = a[_$multiply.key](b)) !== "symbol" : typeof b === "object" ? typeof a === "number" && b !== null && typeof b[_$multiply.reverse] === "function" && typeof (c = b[_$multiply.reverse](a)) !== "symbol" : typeof a !== "function" && typeof b !== "function" && (c = a * b, 1)) ? c : _$multiply(a, b, c);
}
