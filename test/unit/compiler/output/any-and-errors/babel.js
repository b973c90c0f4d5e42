import { arePrimitives as _$arePrimitives, add as _$add, subtract as _$subtract, checkRuntime as _$checkRuntime } from "symops/internal";
_$checkRuntime("unbuilt");
export const loose = (v, other) => typeof v === "number" && typeof other === "number" ? v + other : _$add0(v, other);
// @ts-expect-error Vec has no subtraction
export const wrong = v => typeof v === "number" ? v - v : _$subtract1(v);
function _$add0(a, b, c) {
  return Symbol.add && typeof a === "object" && a !== null && typeof a[Symbol.add] === "function" && typeof (c = a[Symbol.add](b)) !== "symbol" ? c : _$arePrimitives(a, b) ? a + b : _$add(a, b, c);
}
function _$subtract1(a, b) {
  return Symbol.subtract && typeof a === "object" && a !== null && typeof a[Symbol.subtract] === "function" && typeof (b = a[Symbol.subtract](a)) !== "symbol" ? b : _$arePrimitives(a, a) ? a - a : _$subtract(a, a, b);
}
