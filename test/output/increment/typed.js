import { increment as _$increment, decrement as _$decrement } from "symops";
var _$o0, _$0, _$1;
export const old = (_$o0 = counter, _$o0.value = (_$0 = _$increment.postfix(_$o0.value))[1], _$0[0]);
export function typed(m) {
    var _$0, _$1;
    m = typeof (_$0 = m[_$increment.key]()) !== "symbol" ? _$0 : _$increment(m, _$0);
    return (m = (_$0 = _$increment.postfix(m))[1], _$0[0]);
}
export function untyped(n) {
    var _$0, _$1;
    n = typeof n === "number" ? n - 1 : _$decrement(n);
    return (n = (_$0 = n, typeof _$0 === "number" ? _$0 + 1 : (_$1 = _$increment.postfix(_$0), _$0 = _$1[0], _$1[1])), _$0);
}
