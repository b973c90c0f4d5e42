import { arePrimitives as _$arePrimitives, multiply as _$multiply, add as _$add, checkRuntime as _$checkRuntime } from "symops/internal";
_$checkRuntime("unbuilt");
function _$multiply0(a, b, c) { return Symbol.multiply && typeof a === "object" && a !== null && typeof a[Symbol.multiply] === "function" && typeof (c = a[Symbol.multiply](b)) !== "symbol" ? c : _$arePrimitives(a, b) ? a * b : _$multiply(a, b, c); }
function _$add1(a, b, c) { return Symbol.add && typeof a === "object" && a !== null && typeof a[Symbol.add] === "function" && typeof (c = a[Symbol.add](b)) !== "symbol" ? c : _$arePrimitives(a, b) ? a + b : _$add(a, b, c); }
export const twice = (a) => typeof a === "bigint" ? a * 2n : _$multiply0(a, 2n);
export const label = (a) => typeof a === "string" ? a + " items" : _$add1(a, " items");
