import { add as _$add, multiply as _$multiply, store as _$store, forgive as _$forgive, first as _$first, checkRuntime as _$checkRuntime } from "symops/internal";
_$checkRuntime("unbuilt");
function _$set0(a, b, c, d) { try {
    return c === d && _$set0.wasRefused ? _$store(_$add, _$set0, a, b, c, d) : a.v = d;
}
catch (e) {
    return _$forgive(_$add, _$set0, a, b, c, d, e);
} }
function _$add1(a, b, c) { return (typeof a === "object" ? a !== null && (typeof a[_$add.inPlace] === "function" ? typeof (c = a[_$add.inPlace](b)) === "undefined" ? c = a : typeof c !== "symbol" : typeof a[_$add.key] === "function" && typeof (c = a[_$add.key](b)) !== "symbol") : typeof b !== "object" && typeof a !== "function" && typeof b !== "function" && (c = a + b, 1)) ? c : _$add.assign(a, b, c); }
function _$set2(a, b, c, d) { try {
    return c === d && _$set2.wasRefused ? _$store(_$add, _$set2, a, b, c, d) : a[b] = d;
}
catch (e) {
    return _$forgive(_$add, _$set2, a, b, c, d, e);
} }
export function typed(m, v, of) {
    let _$f0, _$f1, _$o, _$0, _$f4, _$f5;
    m = m !== null && m !== void 0 && (typeof m[_$add.inPlace] === "function" ? typeof (_$f0 = m[_$add.inPlace](m)) === "undefined" ? _$f0 = m : typeof _$f0 !== "symbol" : typeof m[_$add.key] === "function" && typeof (_$f0 = m[_$add.key](m)) !== "symbol") ? _$f0 : _$add.assign(m, m, _$f0);
    v = v !== null && v !== void 0 && (typeof v[_$multiply.inPlace] === "function" ? typeof (_$f1 = v[_$multiply.inPlace](2)) === "undefined" ? _$f1 = v : typeof _$f1 !== "symbol" : typeof v[_$multiply.key] === "function" && typeof (_$f1 = v[_$multiply.key](2)) !== "symbol") ? _$f1 : _$multiply.assign(v, 2, _$f1);
    (_$o = of(), _$set0(_$o, 0, _$0 = _$o.v, (_$f4 = _$0, _$f4 !== null && _$f4 !== void 0 && (typeof _$f4[_$add.inPlace] === "function" ? typeof (_$f5 = _$f4[_$add.inPlace](v)) === "undefined" ? _$f5 = _$f4 : typeof _$f5 !== "symbol" : typeof _$f4[_$add.key] === "function" && typeof (_$f5 = _$f4[_$add.key](v)) !== "symbol") ? _$f5 : _$add.assign(_$f4, v, _$f5))));
}
export function untyped(rows, next, amount) {
    let _$k, _$0;
    (_$k = next(), _$k = _$first(_$k, _$0 = rows[_$k]), typeof _$0 === "number" && typeof amount === "number" ? rows[_$k] = _$0 + amount : _$set2(rows, _$k, _$0, _$add1(_$0, amount)));
}
// symops: input.ts:4:3: not fused: the class Money is not defined at the top of its file
// symops: input.ts:5:3: not fused: the class Vec is not defined at the top of its file
// symops: input.ts:6:3: not fused: the class Vec is not defined at the top of its file
