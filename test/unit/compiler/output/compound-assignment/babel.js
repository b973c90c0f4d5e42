import { arePrimitives as _$arePrimitives, add as _$add, multiply as _$multiply, first as _$first, store as _$store, forgive as _$forgive, checkRuntime as _$checkRuntime } from "symops/internal";
_$checkRuntime("unbuilt");
export function typed(m, v, of) {
  let _$o, _$0;
  m = typeof m === "number" ? m + m : _$add0(m);
  v = typeof v === "number" ? v * 2 : _$multiply1(v, 2);
  _$o = of(), _$o = _$first(_$o, _$0 = _$o.v), typeof _$0 === "number" && typeof v === "number" ? _$o.v = _$0 + v : _$set3(_$o, 0, _$0, _$add2(_$0, v));
}
export function untyped(rows, next, amount) {
  let _$k, _$0;
  _$k = next(), _$k = _$first(_$k, _$0 = rows[_$k]), typeof _$0 === "number" && typeof amount === "number" ? rows[_$k] = _$0 + amount : _$set5(rows, _$k, _$0, _$add4(_$0, amount));
}
function _$add0(a, b) {
  return Symbol.add && typeof a === "object" && a !== null && (typeof a[Symbol.addAssign] === "function" ? typeof (b = a[Symbol.addAssign](a)) === "undefined" ? b = a : typeof b !== "symbol" : typeof a[Symbol.add] === "function" && typeof (b = a[Symbol.add](a)) !== "symbol") ? b : _$arePrimitives(a, a) ? a + a : _$add.assign(a, a, b);
}
function _$multiply1(a, b, c) {
  return Symbol.multiply && typeof a === "object" && a !== null && (typeof a[Symbol.multiplyAssign] === "function" ? typeof (c = a[Symbol.multiplyAssign](b)) === "undefined" ? c = a : typeof c !== "symbol" : typeof a[Symbol.multiply] === "function" && typeof (c = a[Symbol.multiply](b)) !== "symbol") ? c : _$arePrimitives(a, b) ? a * b : _$multiply.assign(a, b, c);
}
function _$add2(a, b, c) {
  return Symbol.add && typeof a === "object" && a !== null && (typeof a[Symbol.addAssign] === "function" ? typeof (c = a[Symbol.addAssign](b)) === "undefined" ? c = a : typeof c !== "symbol" : typeof a[Symbol.add] === "function" && typeof (c = a[Symbol.add](b)) !== "symbol") ? c : _$arePrimitives(a, b) ? a + b : _$add.assign(a, b, c);
}
function _$set3(a, b, c, d) {
  try {
    return c === d && _$set3.wasRefused ? _$store(_$add, _$set3, a, b, c, d) : a.v = d;
  } catch (e) {
    return _$forgive(_$add, _$set3, a, b, c, d, e);
  }
}
function _$add4(a, b, c) {
  return Symbol.add && typeof a === "object" && a !== null && (typeof a[Symbol.addAssign] === "function" ? typeof (c = a[Symbol.addAssign](b)) === "undefined" ? c = a : typeof c !== "symbol" : typeof a[Symbol.add] === "function" && typeof (c = a[Symbol.add](b)) !== "symbol") ? c : _$arePrimitives(a, b) ? a + b : _$add.assign(a, b, c);
}
function _$set5(a, b, c, d) {
  try {
    return c === d && _$set5.wasRefused ? _$store(_$add, _$set5, a, b, c, d) : a[b] = d;
  } catch (e) {
    return _$forgive(_$add, _$set5, a, b, c, d, e);
  }
}
