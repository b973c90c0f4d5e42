import { first as _$first, multiply as _$multiply, checkRuntime as _$checkRuntime } from "symops/internal";
_$checkRuntime("unbuilt");
export function area(shape, k) {
  let _$0, _$1;
  let total = 0;
  for (let i = 0; i < 3; i++) total += i * k;
  return "area " + (_$0 = _$first(shape.w, _$1 = shape.h), typeof _$1 === "number" && typeof _$0 === "number" ? _$0 * _$1 : _$multiply(_$0, _$1)) + total;
}
