import { multiply as _$multiply, add as _$add, checkRuntime as _$checkRuntime } from "symops/internal";
_$checkRuntime("unbuilt");
export const twice = a => typeof a === "bigint" ? a * 2n : _$multiply0(a, 2n);
export const label = a => typeof a === "string" ? a + " items" : _$add1(a, " items");
function _$multiply0(a, b, c) {
  return (typeof a === "object" ? a !== null && typeof a[_$multiply.key] === "function" && typeof (c = a[_$multiply.key](b)) !== "symbol" : typeof a !== "function" && (c = a * b, 1)) ? c : _$multiply(a, b, c);
}
function _$add1(a, b, c) {
  return (typeof a === "object" ? a !== null && typeof a[_$add.key] === "function" && typeof (c = a[_$add.key](b)) !== "symbol" : typeof a !== "function" && (c = a + b, 1)) ? c : _$add(a, b, c);
}
