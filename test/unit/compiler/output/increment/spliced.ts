import { first as _$first, increment as _$increment, decrement as _$decrement, checkRuntime as _$checkRuntime } from "symops/internal"; _$checkRuntime("unbuilt"); var _$o, _$0;
import type { Money } from "../classes";

declare const counter: any;
export const old = (_$o = counter, _$o = _$first(_$o, _$0 = _$increment.postfix(_$o.value)), _$first(_$0[0], _$o.value = _$0[1]));
export function typed(m: Money) { let _$f0, _$0; 
  m = _$increment(m);
  return (_$0 = _$increment.postfix(m), m = _$0[1], _$0[0]);
}
export function untyped(n: any) { let _$0; 
  n = typeof n === "number" ? n - 1 : _$decrement(n);
  return (_$0 = n, typeof _$0 === "number" ? (n = _$0 + 1, _$0) : (_$0 = _$increment.postfix(_$0), n = _$0[1], _$0[0]));
}

// symops: input.ts:6:3: not fused: ++ is one call of a method
// symops: input.ts:7:10: not fused: ++ is one call of a method
