import { first as _$first, multiply as _$multiply } from "symops";
export function area(shape, k) {
  let _$0, _$1;
  let total = 0;
  for (let i = 0; i < 3; i++) total += i * k;
  return "area " + (_$0 = _$first(shape.w, _$1 = shape.h), typeof _$1 === "number" && typeof _$0 === "number" ? _$0 * _$1 : _$multiply0(_$0, _$1)) + total;
}
function _$multiply0(a, b, c) {
  return (typeof a === "object" ? a !== null && typeof a[_$multiply.key] === "function" && typeof (c = a[_$multiply.key](b)) !== "symbol" : typeof b === "object" ? typeof a === "number" && b !== null && typeof b[_$multiply.reverse] === "function" && typeof (c = b[_$multiply.reverse](a)) !== "symbol" : typeof a !== "function" && typeof b !== "function" && (c = a * b, 1)) ? c : _$multiply(a, b, c);
}
