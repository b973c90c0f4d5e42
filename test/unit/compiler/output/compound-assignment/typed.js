import { add as _$add, multiply as _$multiply, store as _$store, forgive as _$forgive, first as _$first, checkRuntime as _$checkRuntime } from "symops/internal";
_$checkRuntime("unbuilt");
function _$add0(a, b) { return a != null && (typeof a[_$add.inPlace] === "function" ? typeof (b = a[_$add.inPlace](a)) === "undefined" ? b = a : typeof b !== "symbol" : typeof a[_$add.key] === "function" && typeof (b = a[_$add.key](a)) !== "symbol") ? b : _$add.assign(a, a, b); }
function _$multiply1(a, b, c) { return a != null && (typeof a[_$multiply.inPlace] === "function" ? typeof (c = a[_$multiply.inPlace](b)) === "undefined" ? c = a : typeof c !== "symbol" : typeof a[_$multiply.key] === "function" && typeof (c = a[_$multiply.key](b)) !== "symbol") ? c : _$multiply.assign(a, b, c); }
function _$add2(a, b, c) { return a != null && (typeof a[_$add.inPlace] === "function" ? typeof (c = a[_$add.inPlace](b)) === "undefined" ? c = a : typeof c !== "symbol" : typeof a[_$add.key] === "function" && typeof (c = a[_$add.key](b)) !== "symbol") ? c : _$add.assign(a, b, c); }
function _$set3(a, b, c, d) { try {
    return c === d && _$set3.wasRefused ? _$store(_$add, _$set3, a, b, c, d) : a.v = d;
}
catch (e) {
    return _$forgive(_$add, _$set3, a, b, c, d, e);
} }
function _$add4(a, b, c) { return (typeof a === "object" ? a !== null && (typeof a[_$add.inPlace] === "function" ? typeof (c = a[_$add.inPlace](b)) === "undefined" ? c = a : typeof c !== "symbol" : typeof a[_$add.key] === "function" && typeof (c = a[_$add.key](b)) !== "symbol") : typeof b !== "object" && typeof a !== "function" && typeof b !== "function" && (c = a + b, 1)) ? c : _$add.assign(a, b, c); }
function _$set5(a, b, c, d) { try {
    return c === d && _$set5.wasRefused ? _$store(_$add, _$set5, a, b, c, d) : a[b] = d;
}
catch (e) {
    return _$forgive(_$add, _$set5, a, b, c, d, e);
} }
export function typed(m, v, of) {
    let _$o, _$0;
    m = _$add0(m);
    v = _$multiply1(v, 2);
    (_$o = of(), _$set3(_$o, 0, _$0 = _$o.v, _$add2(_$0, v)));
}
export function untyped(rows, next, amount) {
    let _$k, _$0;
    (_$k = next(), _$k = _$first(_$k, _$0 = rows[_$k]), typeof _$0 === "number" && typeof amount === "number" ? rows[_$k] = _$0 + amount : _$set5(rows, _$k, _$0, _$add4(_$0, amount)));
}
// symops: input.ts:4:3: not fused: the class Money is not defined at the top of its file
// symops: input.ts:5:3: not fused: the class Vec is not defined at the top of its file
// symops: input.ts:6:3: not fused: the class Vec is not defined at the top of its file
