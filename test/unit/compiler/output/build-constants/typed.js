import { greaterThan as _$greaterThan, truth as _$truth, checkRuntime as _$checkRuntime } from "symops/internal";
_$checkRuntime("unbuilt");
export const isLoud = (typeof LEVEL === "number" ? LEVEL > 2 : _$truth(_$greaterThan(LEVEL, 2))) && process.env.NODE_ENV != "production";
export const turn = Math.PI * 2;
