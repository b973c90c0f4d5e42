import { multiply as _$multiply, negate as _$negate, add as _$add, checkRuntime as _$checkRuntime } from "symops/internal";
_$checkRuntime("unbuilt");
export const sum = _$add(_$multiply(a, 2), _$negate(b));
// symops: input.ts:4:20: not fused: it is outside any function or loop, and runs only once
