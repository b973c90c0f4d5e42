import { multiply as _$multiply, add as _$add, negate as _$negate } from "symops";
import { Vec } from "../classes";
export function move(p, v, dt) {
    var _$0, _$1;
    return (_$1 = typeof (_$0 = v[_$multiply.key](dt)) !== "symbol" ? _$0 : _$multiply(v, dt, _$0), typeof (_$0 = p[_$add.key](_$1)) !== "symbol" ? _$0 : _$add(p, _$1, _$0));
}
export const fresh = (v) => { var _$0, _$2, _$1; return (_$2 = new Vec(), _$0 = 0, _$1 = typeof (_$0 = v[_$multiply.reverse](2)) !== "symbol" ? _$0 : _$multiply(2, v, _$0), typeof (_$0 = _$2[_$add.key](_$1)) !== "symbol" ? _$0 : _$add(_$2, _$1, _$0)); };
export const flipped = (v) => { var _$0; return typeof (_$0 = v[_$negate.key]()) !== "symbol" ? _$0 : _$negate(v, _$0); };
