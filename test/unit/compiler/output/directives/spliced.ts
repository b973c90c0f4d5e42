import { multiply as _$multiply, checkRuntime as _$checkRuntime } from "symops/internal"; _$checkRuntime("unbuilt"); function _$multiply0(a, b) { return (typeof a === "object" ? a !== null && typeof a[_$multiply.key] === "function" && typeof (b = a[_$multiply.key](a)) !== "symbol" : typeof a === "object" ? typeof a === "number" && a !== null && typeof a[_$multiply.reverse] === "function" && typeof (b = a[_$multiply.reverse](a)) !== "symbol" : typeof a !== "function" && typeof a !== "function" && (b = a * a, 1)) ? b : _$multiply(a, a, b); }
export const outside = (a: any) => a * a;
export function inside(a: any) {
  "use operators";
  return (typeof a === "number" ? a * a : _$multiply0(a));
}
