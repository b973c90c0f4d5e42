import { multiply as _$multiply, add as _$add, checkRuntime as _$checkRuntime } from "symops/internal";
_$checkRuntime("unbuilt");
export const scaled = v => typeof v === "number" ? 3 * v : _$multiply0(3, v);
export const tipped = m => typeof m === "number" ? 5 + m : _$add1(5, m);
function _$multiply0(a, b, c) {
  return (typeof b === "object" ? b !== null && typeof b[_$multiply.reverse] === "function" && typeof (c = b[_$multiply.reverse](a)) !== "symbol" : typeof b !== "function" && (c = a * b, 1)) ? c : _$multiply(a, b, c);
}
function _$add1(a, b, c) {
  return (typeof b === "object" ? b !== null && typeof b[_$add.reverse] === "function" && typeof (c = b[_$add.reverse](a)) !== "symbol" : typeof b !== "function" && (c = a + b, 1)) ? c : _$add(a, b, c);
}
