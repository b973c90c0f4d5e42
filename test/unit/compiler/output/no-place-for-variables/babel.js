import { arePrimitives as _$arePrimitives, multiply as _$multiply, add as _$add, store as _$store, forgive as _$forgive, checkRuntime as _$checkRuntime } from "symops/internal";
_$checkRuntime("unbuilt");
export class Box {
  size = _$multiply0(Box.unit, Box.unit);
  grown = ((_$o, _$0) => (_$o = Box.unit.box(), _$set2(_$o, 0, _$0 = _$o.size, _$add1(_$0, 1))))();
}
export function area(side, result = _$multiply3(side)) {
  return result;
}
function _$multiply0(a, b, c) {
  return Symbol.multiply && (typeof a === "object" && a !== null ? typeof a[Symbol.multiply] === "function" && typeof (c = a[Symbol.multiply](b)) !== "symbol" : typeof a === "number" && typeof b === "object" && b !== null && typeof b[Symbol.reverseMultiply] === "function" && typeof (c = b[Symbol.reverseMultiply](a)) !== "symbol") ? c : _$arePrimitives(a, b) ? a * b : _$multiply(a, b, c);
}
function _$add1(a, b, c) {
  return Symbol.add && typeof a === "object" && a !== null && (typeof a[Symbol.addAssign] === "function" ? typeof (c = a[Symbol.addAssign](b)) === "undefined" ? c = a : typeof c !== "symbol" : typeof a[Symbol.add] === "function" && typeof (c = a[Symbol.add](b)) !== "symbol") ? c : _$arePrimitives(a, b) ? a + b : _$add.assign(a, b, c);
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
  return Symbol.multiply && (typeof a === "object" && a !== null ? typeof a[Symbol.multiply] === "function" && typeof (b = a[Symbol.multiply](a)) !== "symbol" : typeof a === "number" && typeof a === "object" && a !== null && typeof a[Symbol.reverseMultiply] === "function" && typeof (b = a[Symbol.reverseMultiply](a)) !== "symbol") ? b : _$arePrimitives(a, a) ? a * a : _$multiply(a, a, b);
}
