import { lessThan as _$lessThan, arePrimitives as _$arePrimitives, truth as _$truth, equals as _$equals, greaterThan as _$greaterThan, checkRuntime as _$checkRuntime } from "symops/internal";
_$checkRuntime("unbuilt");
function _$lessThan0(a, b, c) { return Symbol.lessThan && typeof a === "object" && a !== null ? typeof a[Symbol.lessThan] === "function" ? typeof (c = a[Symbol.lessThan](b)) !== "symbol" ? c : _$lessThan(a, b, c) : typeof a[Symbol.compare] === "function" && typeof b === "object" && b !== null && typeof b[Symbol.greaterThan] !== "function" && typeof (c = a[Symbol.compare](b)) !== "symbol" ? c < 0 : _$lessThan(a, b, c) : _$arePrimitives(a, b) ? a < b : _$lessThan(a, b); }
function _$equals1(a, b, c) { return _$arePrimitives(a, b) ? a == b : _$equals(a, b); }
function _$greaterThan2(a, b, c) { return Symbol.greaterThan && typeof a === "object" && a !== null ? typeof a[Symbol.greaterThan] === "function" ? typeof (c = a[Symbol.greaterThan](b)) !== "symbol" ? c : _$greaterThan(a, b, c) : typeof a[Symbol.compare] === "function" && typeof b === "object" && b !== null && typeof b[Symbol.lessThan] !== "function" && typeof (c = a[Symbol.compare](b)) !== "symbol" ? c > 0 : _$greaterThan(a, b, c) : _$arePrimitives(a, b) ? a > b : _$greaterThan(a, b); }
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
