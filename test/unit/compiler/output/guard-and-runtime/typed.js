import { lessThan as _$lessThan, truth as _$truth, add as _$add, bitwiseAnd as _$bitwiseAnd, checkRuntime as _$checkRuntime } from "symops/internal";
_$checkRuntime("unbuilt");
export function pick(list, at) {
    return (typeof at === "number" ? at < 10 : _$truth(_$lessThan(at, 10))) ? list[typeof at === "number" ? at + 1 : _$add(at, 1)] : typeof at === "number" ? at & 7 : _$bitwiseAnd(at, 7);
}
