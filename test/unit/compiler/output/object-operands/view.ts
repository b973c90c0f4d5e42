import { Vec } from "../classes";

export function move(p: Vec, v: Vec, dt: number) {
  return p [__symops.$add]( v [__symops.$multiply]( dt));
}
export const fresh = (v: Vec) => (new Vec() )[__symops.$add]( ( v)[__symops.$reverseMultiply](2 ));
export const flipped = (v: Vec) => (v)[__symops.$negate]();
