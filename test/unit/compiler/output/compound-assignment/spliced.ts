import { add as _$add, multiply as _$multiply, store as _$store, forgive as _$forgive, first as _$first, arePrimitives as _$arePrimitives, checkRuntime as _$checkRuntime } from "symops/internal"; _$checkRuntime("unbuilt"); function _$set0(a, b, c, d) { try { return c === d && _$set0.wasRefused ? _$store(_$add, _$set0, a, b, c, d) : a.v = d; } catch (e) { return _$forgive(_$add, _$set0, a, b, c, d, e); } } function _$add1(a, b, c) { return Symbol.add && typeof a === "object" && a !== null && (typeof a[Symbol.addAssign] === "function" ? typeof (c = a[Symbol.addAssign](b)) === "undefined" ? c = a : typeof c !== "symbol" : typeof a[Symbol.add] === "function" && typeof (c = a[Symbol.add](b)) !== "symbol") ? c : _$arePrimitives(a, b) ? a + b : _$add.assign(a, b, c); } function _$set2(a, b, c, d) { try { return c === d && _$set2.wasRefused ? _$store(_$add, _$set2, a, b, c, d) : a[b] = d; } catch (e) { return _$forgive(_$add, _$set2, a, b, c, d, e); } }
import type { Money, Vec } from "../classes";

export function typed(m: Money, v: Vec, of: () => { v: Vec }) { let _$f0, _$f1, _$o, _$0, _$f4, _$f5; 
  m = Symbol.add && m !== null && m !== void 0 && (typeof m[Symbol.addAssign] === "function" ? typeof (_$f0 = m[Symbol.addAssign](m)) === "undefined" ? _$f0 = m : typeof _$f0 !== "symbol" : typeof m[Symbol.add] === "function" && typeof (_$f0 = m[Symbol.add](m)) !== "symbol") ? _$f0 : _$add.assign(m, m, _$f0);
  v = Symbol.multiply && v !== null && v !== void 0 && (typeof v[Symbol.multiplyAssign] === "function" ? typeof (_$f1 = v[Symbol.multiplyAssign](2)) === "undefined" ? _$f1 = v : typeof _$f1 !== "symbol" : typeof v[Symbol.multiply] === "function" && typeof (_$f1 = v[Symbol.multiply](2)) !== "symbol") ? _$f1 : _$multiply.assign(v, 2, _$f1);
  _$o = of(), _$set0(_$o, 0, _$0 = _$o.v, (_$f4 = _$0, Symbol.add && _$f4 !== null && _$f4 !== void 0 && (typeof _$f4[Symbol.addAssign] === "function" ? typeof (_$f5 = _$f4[Symbol.addAssign](v)) === "undefined" ? _$f5 = _$f4 : typeof _$f5 !== "symbol" : typeof _$f4[Symbol.add] === "function" && typeof (_$f5 = _$f4[Symbol.add](v)) !== "symbol") ? _$f5 : _$add.assign(_$f4, v, _$f5)));
}
export function untyped(rows: any, next: any, amount: any) { let _$k, _$0; 
  _$k = next(), _$k = _$first(_$k, _$0 = rows[_$k]), typeof _$0 === "number" && typeof amount === "number" ? rows[_$k] = _$0 + amount : _$set2(rows, _$k, _$0, _$add1(_$0, amount));
}

// symops: input.ts:4:3: not fused: the class Money is not defined at the top of its file
// symops: input.ts:5:3: not fused: the class Vec is not defined at the top of its file
// symops: input.ts:6:3: not fused: the class Vec is not defined at the top of its file
