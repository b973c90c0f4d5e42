import "symops/three/tsl";
import * as tsl from "three/tsl";
import {
  color,
  float,
  Fn,
  If,
  int,
  ivec2,
  Loop,
  mat3,
  mat4,
  uint,
  uniform,
  uv,
  vec2,
  vec3,
  vec4,
} from "three/tsl";
import { Matrix4, MeshBasicNodeMaterial, type Node } from "three/webgpu";
import { type Same, typeOf } from "./type-of.js";

/** `twins(a, b)(true)` compiles only if both have exactly the same type. */
declare function twins<A, B>(operators: A, chain: B): (proof: Same<A, B>) => void;

const [f, i, u, v2, v3, v4] = [float(1), int(1), uint(1), vec2(1), vec3(1), vec4(1)];
const [c, m3, m4, iv, time] = [color(1, 1, 1), mat3(), mat4(), ivec2(1), uniform(0)];

twins(f + f, f.add(f))(true);
twins(f * v3, f.mul(v3))(true);
twins(v2 - v4, v2.sub(v4))(true);
twins(v3 / 2, v3.div(2))(true);
twins(v3 % time, v3.mod(time))(true);
twins(f ** v2, f.pow(v2))(true);
twins(i + 1, i.add(1))(true);
twins(f + i, f.add(i))(true);
twins(iv * i, iv.mul(i))(true);
twins(f * c, f.mul(c))(true);
twins(v4 + c, v4.add(c))(true);
twins(c - 1, c.sub(1))(true);
twins(m4 * v3, m4.mul(v3))(true);
twins(v3 * m3, v3.mul(m3))(true);
twins(m3 * m3 + m3, m3.mul(m3).add(m3))(true);
twins(-v3.xy, v3.xy.negate())(true);
twins(-i, i.negate())(true);
twins((~u & 3) | ((u << 1) ^ (u >> u)), u.bitNot().bitAnd(3).bitOr(u.shiftLeft(1)))(true);
twins((uv() * 2 - 1).length() * time, uv().mul(2).sub(1).length().mul(time))(true);

twins(1 - f, tsl.sub(1, f))(true);
twins(2 * v3, tsl.mul(2, v3))(true);
twins(2 * i, tsl.mul(2, i))(true);
twins(2 * m3, tsl.mul(2, m3))(true);
twins(2 ** v2, tsl.pow(2, v2))(true);
twins(7 % i, tsl.mod(7, i))(true);
twins(1 << u, tsl.shiftLeft(1, u))(true);
twins(new Matrix4() * v4, tsl.mul(new Matrix4(), v4))(true);

twins(f < 1, f.lessThan(1))(true);
twins(1 <= v2, tsl.lessThanEqual(1, v2))(true);
twins(i > u, i.greaterThan(u))(true);
twins(v3 == v3, v3.equal(v3))(true);
twins(0 != i, tsl.notEqual(0, i))(true);
typeOf(f < 1 == f > 2).is<Node>(true);
typeOf([f == null, f != undefined]).is<boolean[]>(true);
typeOf(f + "").is<string>(true);

const shade = Fn(([at, by]: [Node<"vec2">, Node<"float">]) => {
  const sum = vec3(0).toVar();
  const bits = uint(0).toVar();
  let scale = by * 2;
  Loop(3, ({ i }) => {
    If(at.x < scale, () => {
      sum += float(i) * vec3(at, 1);
      sum.xy *= at;
      sum.z **= 2;
      bits |= uint(i) << 1;
      scale /= 2;
    });
  });
  for (let step = 0; step < 3; step++) scale = 1 - scale * step;
  typeOf((sum %= 1)).is<typeof sum>(true);
  return sum * scale + bits;
});
new MeshBasicNodeMaterial().colorNode = shade(uv(), time) * 0.5;

declare const untyped: Node;
export const mistakes = [
  // @ts-expect-error the chain refuses it too
  i + f,
  // @ts-expect-error floats have no bits
  f & 1,
  // @ts-expect-error two sizes
  m3 + m4,
  // @ts-expect-error a string is not converted
  f * "2",
  // @ts-expect-error it has no `add` either
  untyped + 1,
  // @ts-expect-error TSL has no such operator
  u >>> 1,
  // @ts-expect-error a node is not a boolean
  (f < 1) satisfies boolean,
];
