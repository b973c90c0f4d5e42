import { add as _$add, subtract as _$subtract } from "symops";
export const loose = (v, other) => { var _$0; return (_$0 = 0, typeof v === "object" && v !== null && typeof v[_$add.key] === "function" && typeof (_$0 = v[_$add.key](other)) !== "symbol" ? _$0 : _$add(v, other, _$0)); };
// @ts-expect-error Vec has no subtraction
export const wrong = (v) => { var _$0; return (_$0 = 0, typeof v === "object" && v !== null && typeof v[_$subtract.key] === "function" && typeof (_$0 = v[_$subtract.key](v)) !== "symbol" ? _$0 : _$subtract(v, v, _$0)); };
