import { arePrimitives as _$arePrimitives, multiply as _$multiply, checkRuntime as _$checkRuntime } from "symops/internal";
_$checkRuntime("unbuilt");
export const outside = a => a * a;
export function inside(a) {
  "use operators";

  return typeof a === "number" ? a * a : _$multiply0(a);
}
function _$multiply0(a, b) {
  return Symbol.multiply && (typeof a === "object" && a !== null ? typeof a[Symbol.multiply] === "function" && typeof (b = a[Symbol.multiply](a)) !== "symbol" : typeof a === "number" && typeof a === "object" && a !== null && typeof a[Symbol.reverseMultiply] === "function" && typeof (b = a[Symbol.reverseMultiply](a)) !== "symbol") ? b : _$arePrimitives(a, a) ? a * a : _$multiply(a, a, b);
}
