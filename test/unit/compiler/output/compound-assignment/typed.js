import { add as _$add, multiply as _$multiply } from "symops";
function _$add0(a, b) { return (typeof a[_$add.inPlace] === "function" ? typeof (b = a[_$add.inPlace](a)) === "undefined" ? b = a : typeof b !== "symbol" : typeof (b = a[_$add.key](a)) !== "symbol") ? b : _$add.assign(a, a, b); }
function _$multiply1(a, b, c) { return (typeof a[_$multiply.inPlace] === "function" ? typeof (c = a[_$multiply.inPlace](b)) === "undefined" ? c = a : typeof c !== "symbol" : typeof (c = a[_$multiply.key](b)) !== "symbol") ? c : _$multiply.assign(a, b, c); }
function _$add2(a, b, c) { return (typeof a[_$add.inPlace] === "function" ? typeof (c = a[_$add.inPlace](b)) === "undefined" ? c = a : typeof c !== "symbol" : typeof (c = a[_$add.key](b)) !== "symbol") ? c : _$add.assign(a, b, c); }
function _$add3(a, b, c) { return (typeof a === "object" ? a !== null && (typeof a[_$add.inPlace] === "function" ? typeof (c = a[_$add.inPlace](b)) === "undefined" ? c = a : typeof c !== "symbol" : typeof a[_$add.key] === "function" && typeof (c = a[_$add.key](b)) !== "symbol") : typeof b !== "object" && typeof a !== "function" && typeof b !== "function" && (c = a + b, 1)) ? c : _$add.assign(a, b, c); }
export function typed(m, v, of) {
    let _$o;
    m = _$add0(m);
    v = _$multiply1(v, 2);
    (_$o = of(), _$o.v = _$add2(_$o.v, v));
}
export function untyped(rows, next, amount) {
    let _$k, _$0;
    (_$k = next(), rows[_$k] = (_$0 = rows[_$k], typeof _$0 === "number" && typeof amount === "number" ? _$0 + amount : _$add3(_$0, amount)));
}
