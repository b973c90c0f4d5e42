import { arePrimitives as _$arePrimitives, equals as _$equals, notEquals as _$notEquals, lessThan as _$lessThan, checkRuntime as _$checkRuntime } from "symops/internal";
_$checkRuntime("unbuilt");
export const typed = (a, b, c) => [typeof a === "number" && typeof b === "number" ? a == b : _$equals0(a, b), typeof a === "number" && typeof b === "number" ? a != b : _$notEquals1(a, b), typeof a === "number" && typeof b === "number" ? a < b : _$lessThan2(a, b), typeof c === "number" ? c < 3 : _$lessThan(c, 3), a == null];
export const untyped = (a, b) => [typeof a === "number" && typeof b === "number" ? a == b : _$equals3(a, b), typeof a === "number" && typeof b === "number" ? a < b : _$lessThan4(a, b)];
function _$equals0(a, b, c) {
  return _$arePrimitives(a, b) ? a == b : _$equals(a, b);
}
function _$notEquals1(a, b, c) {
  return _$arePrimitives(a, b) ? a != b : _$notEquals(a, b);
}
function _$lessThan2(a, b, c) {
  return Symbol.lessThan && typeof a === "object" && a !== null ? typeof a[Symbol.lessThan] === "function" ? typeof (c = a[Symbol.lessThan](b)) !== "symbol" ? c : _$lessThan(a, b, c) : typeof a[Symbol.compare] === "function" && typeof b === "object" && b !== null && typeof b[Symbol.greaterThan] !== "function" && typeof (c = a[Symbol.compare](b)) !== "symbol" ? c < 0 : _$lessThan(a, b, c) : _$arePrimitives(a, b) ? a < b : _$lessThan(a, b);
}
function _$equals3(a, b, c) {
  return _$arePrimitives(a, b) ? a == b : _$equals(a, b);
}
function _$lessThan4(a, b, c) {
  return Symbol.lessThan && typeof a === "object" && a !== null ? typeof a[Symbol.lessThan] === "function" ? typeof (c = a[Symbol.lessThan](b)) !== "symbol" ? c : _$lessThan(a, b, c) : typeof a[Symbol.compare] === "function" && typeof b === "object" && b !== null && typeof b[Symbol.greaterThan] !== "function" && typeof (c = a[Symbol.compare](b)) !== "symbol" ? c < 0 : _$lessThan(a, b, c) : _$arePrimitives(a, b) ? a < b : _$lessThan(a, b);
}
