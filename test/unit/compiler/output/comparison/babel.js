import { equals as _$equals, notEquals as _$notEquals, lessThan as _$lessThan, checkRuntime as _$checkRuntime } from "symops/internal";
_$checkRuntime("unbuilt");
export const typed = (a, b, c) => [typeof a === "number" && typeof b === "number" ? a == b : _$equals0(a, b), typeof a === "number" && typeof b === "number" ? a != b : _$notEquals1(a, b), typeof a === "number" && typeof b === "number" ? a < b : _$lessThan2(a, b), typeof c === "number" ? c < 3 : _$lessThan(c, 3), a == null];
export const untyped = (a, b) => [typeof a === "number" && typeof b === "number" ? a == b : _$equals3(a, b), typeof a === "number" && typeof b === "number" ? a < b : _$lessThan4(a, b)];
function _$equals0(a, b, c) {
  return typeof a !== "object" && typeof b !== "object" && typeof a !== "function" && typeof b !== "function" && (c = a == b, 1) ? c : _$equals(a, b, c);
}
function _$notEquals1(a, b, c) {
  return typeof a !== "object" && typeof b !== "object" && typeof a !== "function" && typeof b !== "function" && (c = a != b, 1) ? c : _$notEquals(a, b, c);
}
function _$lessThan2(a, b, c) {
  return typeof a === "object" && a !== null ? typeof a[_$lessThan.key] === "function" ? typeof (c = a[_$lessThan.key](b)) !== "symbol" ? c : _$lessThan(a, b, c) : typeof a[_$lessThan.compare] === "function" && typeof b === "object" && b !== null && typeof b[_$lessThan.reverse] !== "function" && typeof (c = a[_$lessThan.compare](b)) !== "symbol" ? c < 0 : _$lessThan(a, b, c) : typeof b !== "object" && typeof a !== "function" && typeof b !== "function" && (c = a < b, 1) ? c : _$lessThan(a, b, c);
}
function _$equals3(a, b, c) {
  return typeof a !== "object" && typeof b !== "object" && typeof a !== "function" && typeof b !== "function" && (c = a == b, 1) ? c : _$equals(a, b, c);
}
function _$lessThan4(a, b, c) {
  return typeof a === "object" && a !== null ? typeof a[_$lessThan.key] === "function" ? typeof (c = a[_$lessThan.key](b)) !== "symbol" ? c : _$lessThan(a, b, c) : typeof a[_$lessThan.compare] === "function" && typeof b === "object" && b !== null && typeof b[_$lessThan.reverse] !== "function" && typeof (c = a[_$lessThan.compare](b)) !== "symbol" ? c < 0 : _$lessThan(a, b, c) : typeof b !== "object" && typeof a !== "function" && typeof b !== "function" && (c = a < b, 1) ? c : _$lessThan(a, b, c);
}
