import { equals as _$equals, notEquals as _$notEquals, lessThan as _$lessThan, checkRuntime as _$checkRuntime } from "symops/internal";
_$checkRuntime("unbuilt");
function _$equals0(a, b, c) { return a && b && typeof a[_$equals.key] === "function" && typeof (c = a[_$equals.key](b)) !== "symbol" ? c : _$equals(a, b, c); }
function _$notEquals1(a, b, c) { return a && b && typeof a[_$notEquals.key] === "function" && typeof (c = a[_$notEquals.key](b)) !== "symbol" ? c : _$notEquals(a, b, c); }
function _$lessThan2(a, b, c) { return a != null ? typeof a[_$lessThan.key] === "function" ? typeof (c = a[_$lessThan.key](b)) !== "symbol" ? c : _$lessThan(a, b, c) : typeof a[_$lessThan.compare] === "function" && b != null && typeof b[_$lessThan.reverse] !== "function" && typeof (c = a[_$lessThan.compare](b)) !== "symbol" ? c < 0 : _$lessThan(a, b, c) : _$lessThan(a, b); }
function _$lessThan3(a, b, c) { return a != null ? typeof a[_$lessThan.key] === "function" ? typeof (c = a[_$lessThan.key](b)) !== "symbol" ? c : _$lessThan(a, b, c) : typeof a[_$lessThan.compare] === "function" && typeof (c = a[_$lessThan.compare](b)) !== "symbol" ? c < 0 : _$lessThan(a, b, c) : _$lessThan(a, b); }
function _$equals4(a, b, c) { return typeof a !== "object" && typeof b !== "object" && typeof a !== "function" && typeof b !== "function" && (c = a == b, 1) ? c : _$equals(a, b, c); }
function _$lessThan5(a, b, c) { return typeof a === "object" && a !== null ? typeof a[_$lessThan.key] === "function" ? typeof (c = a[_$lessThan.key](b)) !== "symbol" ? c : _$lessThan(a, b, c) : typeof a[_$lessThan.compare] === "function" && typeof b === "object" && b !== null && typeof b[_$lessThan.reverse] !== "function" && typeof (c = a[_$lessThan.compare](b)) !== "symbol" ? c < 0 : _$lessThan(a, b, c) : typeof b !== "object" && typeof a !== "function" && typeof b !== "function" && (c = a < b, 1) ? c : _$lessThan(a, b, c); }
export const typed = (a, b, c) => [_$equals0(a, b), _$notEquals1(a, b), _$lessThan2(a, b), _$lessThan3(c, 3), a == null];
export const untyped = (a, b) => [typeof a === "number" && typeof b === "number" ? a == b : _$equals4(a, b), typeof a === "number" && typeof b === "number" ? a < b : _$lessThan5(a, b)];
// symops: input.ts:3:58: not fused: the class Money is not defined at the top of its file
// symops: input.ts:3:66: not fused: the class Money is not defined at the top of its file
// symops: input.ts:3:74: not fused: the class Money is not defined at the top of its file
// symops: input.ts:3:81: not fused: the class Column is not defined at the top of its file
