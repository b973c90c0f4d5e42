import { multiply as _$multiply, add as _$add } from "symops";
function _$multiply0(a, b, c) { return (typeof b === "object" ? typeof a === "number" && b !== null && typeof b[_$multiply.reverse] === "function" && typeof (c = b[_$multiply.reverse](a)) !== "symbol" : typeof b !== "function" && (c = a * b, 1)) ? c : _$multiply(a, b, c); }
export const scaled = (v) => typeof v === "number" ? 3 * v : _$multiply0(3, v);
export const tipped = (m) => { var _$0; return (_$0 = 0, typeof m === "object" && typeof 5 === "number" && m !== null && typeof m[_$add.reverse] === "function" && typeof (_$0 = m[_$add.reverse](5)) !== "symbol" ? _$0 : _$add(5, m, _$0)); };
