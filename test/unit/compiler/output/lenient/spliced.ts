import { multiply as _$multiply, add as _$add, checkRuntime as _$checkRuntime } from "symops/internal"; _$checkRuntime("unbuilt"); function _$add0(a, b, c) { return (typeof a === "object" ? a !== null && (typeof a[_$add.inPlace] === "function" ? typeof (c = a[_$add.inPlace](b)) === "undefined" ? c = a : typeof c !== "symbol" : typeof a[_$add.key] === "function" && typeof (c = a[_$add.key](b)) !== "symbol") : typeof b !== "object" && typeof a !== "function" && typeof b !== "function" && (c = a + b, 1)) ? c : _$add.native.assign(a, b, c); }
declare const a: any;
export const once = _$multiply.native(a, 2);
export const later = (b: any) => { let _$0; return (b = (_$0 = a, typeof _$0 === "number" && typeof b === "number" ? b + _$0 : _$add0(b, _$0))) };
