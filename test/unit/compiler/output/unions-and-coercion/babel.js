import { arePrimitives as _$arePrimitives, multiply as _$multiply, add as _$add, checkRuntime as _$checkRuntime } from "symops/internal";
_$checkRuntime("unbuilt");
export const scaled = v => typeof v === "number" ? 3 * v : _$multiply0(3, v);
export const tipped = m => typeof m === "number" ? 5 + m : _$add1(5, m);
function _$multiply0(a, b, c) {
  return Symbol.multiply && typeof b === "object" && b !== null && typeof b[Symbol.reverseMultiply] === "function" && typeof (c = b[Symbol.reverseMultiply](a)) !== "symbol" ? c : _$arePrimitives(a, b) ? a * b : _$multiply(a, b, c);
}
function _$add1(a, b, c) {
  return Symbol.add && typeof b === "object" && b !== null && typeof b[Symbol.reverseAdd] === "function" && typeof (c = b[Symbol.reverseAdd](a)) !== "symbol" ? c : _$arePrimitives(a, b) ? a + b : _$add(a, b, c);
}
