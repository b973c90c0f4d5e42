import { add as _$add, subtract as _$subtract, checkRuntime as _$checkRuntime } from "symops/internal"; _$checkRuntime("unbuilt");
import type { Vec } from "../classes";

export const loose = (v: Vec, other: any) => { let _$f0; return (v !== null && v !== void 0 && typeof v[_$add.key] === "function" && typeof (_$f0 = v[_$add.key](other)) !== "symbol" ? _$f0 : _$add(v, other, _$f0)) };
// @ts-expect-error Vec has no subtraction
export const wrong = (v: Vec) => { let _$f0; return (v !== null && v !== void 0 && typeof v[_$subtract.key] === "function" && typeof (_$f0 = v[_$subtract.key](v)) !== "symbol" ? _$f0 : _$subtract(v, v, _$f0)) };
