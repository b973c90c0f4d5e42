import { add as _$add, subtract as _$subtract, checkRuntime as _$checkRuntime } from "symops/internal";
_$checkRuntime("unbuilt");
export const loose = (v, other) => typeof v === "number" && typeof other === "number" ? v + other : _$add0(v, other);
// @ts-expect-error Vec has no subtraction
export const wrong = v => typeof v === "number" ? v - v : _$subtract1(v);
function _$add0(a, b, c) {
  return (typeof a === "object" ? a !== null && typeof a[_$add.key] === "function" && typeof (c = a[_$add.key](b)) !== "symbol" : typeof b !== "object" && typeof a !== "function" && typeof b !== "function" && (c = a + b, 1)) ? c : _$add(a, b, c);
}
function _$subtract1(a, b) {
  return (typeof a === "object" ? a !== null && typeof a[_$subtract.key] === "function" && typeof (b = a[_$subtract.key](a)) !== "symbol" : typeof a !== "object" && typeof a !== "function" && typeof a !== "function" && (b = a - a, 1)) ? b : _$subtract(a, a, b);
}
