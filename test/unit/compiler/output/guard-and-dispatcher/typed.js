import { multiply as _$multiply, add as _$add, first as _$first, checkRuntime as _$checkRuntime } from "symops/internal";
_$checkRuntime("unbuilt");
function _$add0(a, b, c, d, e) { return (d = (typeof a === "object" ? a !== null && typeof a[_$multiply.key] === "function" && typeof (d = a[_$multiply.key](b)) !== "symbol" : typeof b === "object" ? typeof a === "number" && b !== null && typeof b[_$multiply.reverse] === "function" && typeof (d = b[_$multiply.reverse](a)) !== "symbol" : typeof a !== "function" && typeof b !== "function" && (d = a * b, 1)) ? d : _$multiply(a, b, d), (typeof d === "object" ? d !== null && typeof d[_$add.key] === "function" && typeof (e = d[_$add.key](c)) !== "symbol" : typeof c !== "object" && typeof d !== "function" && typeof c !== "function" && (e = d + c, 1)) ? e : _$add(d, c, e)); }
function _$multiply1(a, b) { return (typeof a === "object" ? a !== null && typeof a[_$multiply.key] === "function" && typeof (b = a[_$multiply.key](a)) !== "symbol" : typeof a === "object" ? typeof a === "number" && a !== null && typeof a[_$multiply.reverse] === "function" && typeof (b = a[_$multiply.reverse](a)) !== "symbol" : typeof a !== "function" && typeof a !== "function" && (b = a * a, 1)) ? b : _$multiply(a, a, b); }
function _$add2(a, b, c) { return (typeof a === "object" ? a !== null && typeof a[_$add.key] === "function" && typeof (c = a[_$add.key](b)) !== "symbol" : typeof b !== "object" && typeof a !== "function" && typeof b !== "function" && (c = a + b, 1)) ? c : _$add(a, b, c); }
export function scale(a, k, box) {
    let _$0;
    return (_$0 = box.value, typeof _$0 === "number" && typeof k === "number" && typeof a === "number" ? _$0 * k + a : _$add0(_$0, k, a));
}
export const joined = (a, f) => { let _$0, _$1; return (_$0 = _$first(typeof a === "number" ? a * a : _$multiply1(a), _$1 = f()), typeof _$1 === "number" && typeof _$0 === "number" ? _$0 + _$1 : _$add2(_$0, _$1)); };
