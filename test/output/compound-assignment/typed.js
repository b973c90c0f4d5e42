import { add as _$add, multiply as _$multiply } from "symops";
function _$add0(a, b, c) { return (typeof a === "object" ? a !== null && (typeof a[_$add.inPlace] === "function" ? typeof (c = a[_$add.inPlace](b)) === "undefined" ? c = a : typeof c !== "symbol" : typeof a[_$add.key] === "function" && typeof (c = a[_$add.key](b)) !== "symbol") : typeof b !== "object" && typeof a !== "function" && typeof b !== "function" && (c = a + b, 1)) ? c : _$add.assign(a, b, c); }
export function typed(m, v, of) {
    var _$0, _$o0, _$1;
    m = (typeof m[_$add.inPlace] === "function" ? typeof (_$0 = m[_$add.inPlace](m)) === "undefined" ? _$0 = m : typeof _$0 !== "symbol" : typeof (_$0 = m[_$add.key](m)) !== "symbol") ? _$0 : _$add.assign(m, m, _$0);
    v = (typeof v[_$multiply.inPlace] === "function" ? typeof (_$0 = v[_$multiply.inPlace](2)) === "undefined" ? _$0 = v : typeof _$0 !== "symbol" : typeof (_$0 = v[_$multiply.key](2)) !== "symbol") ? _$0 : _$multiply.assign(v, 2, _$0);
    (_$o0 = of(), _$o0.v = (_$1 = _$o0.v, (typeof _$1[_$add.inPlace] === "function" ? typeof (_$0 = _$1[_$add.inPlace](v)) === "undefined" ? _$0 = _$1 : typeof _$0 !== "symbol" : typeof (_$0 = _$1[_$add.key](v)) !== "symbol") ? _$0 : _$add.assign(_$1, v, _$0)));
}
export function untyped(rows, next, amount) {
    var _$k0, _$0;
    (_$k0 = next(), rows[_$k0] = (_$0 = rows[_$k0], typeof _$0 === "number" && typeof amount === "number" ? _$0 + amount : _$add0(_$0, amount)));
}
