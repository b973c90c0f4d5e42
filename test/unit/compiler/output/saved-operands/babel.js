import { first as _$first, multiply as _$multiply, add as _$add, increment as _$increment, checkRuntime as _$checkRuntime } from "symops/internal";
_$checkRuntime("unbuilt");
export const dot = (a, b) => {
  let _$0, _$1, _$2;
  return _$0 = _$first(a.x, _$1 = b.x), _$0 = _$first(typeof _$1 === "number" && typeof _$0 === "number" ? _$0 * _$1 : _$multiply(_$0, _$1), _$1 = _$first(a.y, _$2 = b.y)), typeof _$2 === "number" && typeof _$1 === "number" && typeof _$0 === "number" ? _$0 + _$1 * _$2 : _$add(_$0, _$multiply(_$1, _$2));
};
export const next = (rows, at) => {
  let _$o, _$k, _$0;
  return _$o = _$first(rows.all, _$k = at()), _$o = _$first(_$o, _$k = _$first(_$k, _$0 = _$o[_$k])), typeof _$0 === "number" ? _$first(_$0, _$o[_$k] = _$0 + 1) : (_$o = _$first(_$o, _$k = _$first(_$k, _$0 = _$increment.postfix(_$0))), _$first(_$0[0], _$o[_$k] = _$0[1]));
};
