import { Vec } from "../classes";

export function move(p: Vec, v: Vec, dt: number) {
  return p [__symops.$add]( v [__symops.$multiply]( dt));
}
export const fresh = (v: Vec) => __symops.value(new Vec() )[__symops.$add]( __symops.pair(2 , v, (_l, _r) => _r[__symops.$reverseMultiply](_l)));
export const flipped = (v: Vec) => __symops.value(v)[__symops.$negate]();
