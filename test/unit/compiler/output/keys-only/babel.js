import { checkKeys as _$checkKeys } from "symops";
_$checkKeys();
export const key = Symbol.add;
