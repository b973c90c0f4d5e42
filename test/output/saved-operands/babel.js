import { first as _$first, multiply as _$multiply, add as _$add, increment as _$increment } from "symops";
export const dot = (a, b) => {
  let _$0, _$1, _$2;
  return _$0 = _$first(a.x, _$1 = b.x), _$0 = _$first(typeof _$1 === "number" && typeof _$0 === "number" ? _$0 * _$1 : _$multiply0(_$0, _$1), _$1 = _$first(a.y, _$2 = b.y)), typeof _$2 === "number" && typeof _$1 === "number" && typeof _$0 === "number" ? _$0 + _$1 * _$2 : _$add1(_$0, _$1, _$2);
};
export const next = (rows, at) => {
  let _$o, _$k, _$0;
  return _$o = _$first(rows.all, _$k = at()), _$o = _$first(_$o, _$k = _$first(_$k, _$0 = _$o[_$k])), typeof _$0 === "number" ? _$first(_$0, _$o[_$k] = _$0 + 1) : (_$o = _$first(_$o, _$k = _$first(_$k, _$0 = _$increment.postfix(_$0))), _$first(_$0[0], _$o[_$k] = _$0[1]));
};
function _$multiply0(a, b, c) {
  return (typeof a === "object" ? a !== null && typeof a[_$multiply.key] === "function" && typeof (c = a[_$multiply.key](b)) !== "symbol" : typeof b === "object" ? typeof a === "number" && b !== null && typeof b[_$multiply.reverse] === "function" && typeof (c = b[_$multiply.reverse](a)) !== "symbol" : typeof a !== "function" && typeof b !== "function" && (c = a * b, 1)) ? c : _$multiply(a, b, c);
}
function _$add1(a, b, c, d, e) {
  return d = (typeof b === "object" ? b !== null && typeof b[_$multiply.key] === "function" && typeof (d = b[_$multiply.key](c)) !== "symbol" : typeof c === "object" ? typeof b === "number" && c !== null && typeof c[_$multiply.reverse] === "function" && typeof (d = c[_$multiply.reverse](b)) !== "symbol" : typeof b !== "function" && typeof c !== "function" && (d = b * c, 1)) ? d : _$multiply(b, c, d), (typeof a === "object" ? a !== null && typeof a[_$add.key] === "function" && typeof (e = a[_$add.key](d)) !== "symbol" : typeof d !== "object" && typeof a !== "function" && typeof d !== "function" && (e = a + d, 1)) ? e : _$add(a, d, e);
}
