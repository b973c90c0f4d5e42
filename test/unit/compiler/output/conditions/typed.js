import { lessThan as _$lessThan, truth as _$truth, equals as _$equals, greaterThan as _$greaterThan, checkRuntime as _$checkRuntime } from "symops/internal";
_$checkRuntime("unbuilt");
function _$lessThan0(a, b, c) { return typeof a === "object" && a !== null ? typeof a[_$lessThan.key] === "function" ? typeof (c = a[_$lessThan.key](b)) !== "symbol" ? c : _$lessThan(a, b, c) : typeof a[_$lessThan.compare] === "function" && typeof b === "object" && b !== null && typeof b[_$lessThan.reverse] !== "function" && typeof (c = a[_$lessThan.compare](b)) !== "symbol" ? c < 0 : _$lessThan(a, b, c) : typeof b !== "object" && typeof a !== "function" && typeof b !== "function" && (c = a < b, 1) ? c : _$lessThan(a, b, c); }
function _$equals1(a, b, c) { return typeof a !== "object" && typeof b !== "object" && typeof a !== "function" && typeof b !== "function" && (c = a == b, 1) ? c : _$equals(a, b, c); }
function _$greaterThan2(a, b, c) { return typeof a === "object" && a !== null ? typeof a[_$greaterThan.key] === "function" ? typeof (c = a[_$greaterThan.key](b)) !== "symbol" ? c : _$greaterThan(a, b, c) : typeof a[_$greaterThan.compare] === "function" && typeof b === "object" && b !== null && typeof b[_$greaterThan.reverse] !== "function" && typeof (c = a[_$greaterThan.compare](b)) !== "symbol" ? c > 0 : _$greaterThan(a, b, c) : typeof b !== "object" && typeof a !== "function" && typeof b !== "function" && (c = a > b, 1) ? c : _$greaterThan(a, b, c); }
export function check(a, b) {
    const isLess = typeof a === "number" && typeof b === "number" ? a < b : _$lessThan0(a, b);
    if (isLess && (isLess === !0 || _$truth(isLess)) || !(typeof a === "number" && typeof b === "number" ? a == b : _$truth(_$equals1(a, b))))
        return typeof a === "number" && typeof b === "number" ? a > b : _$greaterThan2(a, b);
}
export function held(a, b) {
    const isLess = typeof a === "number" && typeof b === "number" ? a < b : _$lessThan(a, b);
    if ((isLess && (isLess === !0 || _$truth(isLess))) ?? b)
        a = !(isLess && (isLess === !0 || _$truth(isLess)));
    isLess && (isLess === !0 || _$truth(isLess)) && b();
}
