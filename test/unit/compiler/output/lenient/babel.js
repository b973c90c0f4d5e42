import { multiply as _$multiply, arePrimitives as _$arePrimitives, add as _$add, checkRuntime as _$checkRuntime } from "symops/internal";
_$checkRuntime("unbuilt");
export const once = _$multiply.native(a, 2);
export const later = b => {
  let _$0;
  return b = (_$0 = a, typeof _$0 === "number" && typeof b === "number" ? b + _$0 : _$add0(b, _$0));
};
function _$add0(a, b, c) {
  return Symbol.add && typeof a === "object" && a !== null && (typeof a[Symbol.addAssign] === "function" ? typeof (c = a[Symbol.addAssign](b)) === "undefined" ? c = a : typeof c !== "symbol" : typeof a[Symbol.add] === "function" && typeof (c = a[Symbol.add](b)) !== "symbol") ? c : _$arePrimitives(a, b) ? a + b : _$add.native.assign(a, b, c);
}
