import { add as _$add, subtract as _$subtract, checkRuntime as _$checkRuntime } from "symops/internal";
_$checkRuntime("unbuilt");
function _$add0(a, b, c) { return a != null && typeof a[_$add.key] === "function" && typeof (c = a[_$add.key](b)) !== "symbol" ? c : _$add(a, b, c); }
function _$subtract1(a, b) { return a != null && typeof a[_$subtract.key] === "function" && typeof (b = a[_$subtract.key](a)) !== "symbol" ? b : _$subtract(a, a, b); }
export const loose = (v, other) => _$add0(v, other);
// @ts-expect-error Vec has no subtraction
export const wrong = (v) => _$subtract1(v);
