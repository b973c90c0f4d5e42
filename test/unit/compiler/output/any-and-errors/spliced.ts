import { add as _$add, subtract as _$subtract, checkRuntime as _$checkRuntime } from "symops/internal"; _$checkRuntime("unbuilt");
import type { Vec } from "../classes";

export const loose = (v: Vec, other: any) => { let _$f0; return (Symbol.add && v !== null && v !== void 0 && typeof v[Symbol.add] === "function" && typeof (_$f0 = v[Symbol.add](other)) !== "symbol" ? _$f0 : _$add(v, other, _$f0)) };
// @ts-expect-error Vec has no subtraction
export const wrong = (v: Vec) => { let _$f0; return (Symbol.subtract && v !== null && v !== void 0 && typeof v[Symbol.subtract] === "function" && typeof (_$f0 = v[Symbol.subtract](v)) !== "symbol" ? _$f0 : _$subtract(v, v, _$f0)) };
