import { multiply as _$multiply, add as _$add, store as _$store, forgive as _$forgive, checkRuntime as _$checkRuntime } from "symops/internal";
_$checkRuntime("unbuilt");
export class Box {
  size = _$multiply0(Box.unit, Box.unit);
  grown = ((_$o, _$0) => (_$o = Box.unit.box(), _$set2(_$o, 0, _$0 = _$o.size, _$add1(_$0, 1))))();
}
export function area(side, result = _$multiply3(side)) {
  return result;
}
function _$multiply0(a, b, c) {
  return (typeof a === "object" ? a !== null && typeof a[_$multiply.key] === "function" && typeof (c = a[_$multiply.key](b)) !== "symbol" : typeof b === "object" ? typeof a === "number" && b !== null && typeof b[_$multiply.reverse] === "function" && typeof (c = b[_$multiply.reverse](a)) !== "symbol" : typeof a !== "function" && typeof b !== "function" && (c = a * b, 1)) ? c : _$multiply(a, b, c);
}
function _$add1(a, b, c) {
  return (typeof a === "object" ? a !== null && (typeof a[_$add.inPlace] === "function" ? typeof (c = a[_$add.inPlace](b)) === "undefined" ? c = a : typeof c !== "symbol" : typeof a[_$add.key] === "function" && typeof (c = a[_$add.key](b)) !== "symbol") : typeof a !== "function" && (c = a + b, 1)) ? c : _$add.assign(a, b, c);
}
function _$set2(a, b, c, d) {
  "use strict";

  try {
    return c === d && _$set2.wasRefused ? _$store(_$add, _$set2, a, b, c, d) : a.size = d;
  } catch (e) {
    return _$forgive(_$add, _$set2, a, b, c, d, e);
  }
}
function _$multiply3(a, b) {
  return (typeof a === "object" ? a !== null && typeof a[_$multiply.key] === "function" && typeof (b = a[_$multiply.key](a)) !== "symbol" : typeof a === "object" ? typeof a === "number" && a !== null && typeof a[_$multiply.reverse] === "function" && typeof (b = a[_$multiply.reverse](a)) !== "symbol" : typeof a !== "function" && typeof a !== "function" && (b = a * a, 1)) ? b : _$multiply(a, a, b);
}
