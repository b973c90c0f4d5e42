import { checkKeys as _$checkKeys, checkRuntime as _$checkRuntime } from "symops/internal";
_$checkRuntime("unbuilt");
_$checkKeys();
export const key = Symbol.add;
