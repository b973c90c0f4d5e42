import { Color3, Color4 } from "@babylonjs/core/Maths/math.color.js";
import { Matrix, Quaternion, Vector2, Vector3, Vector4 } from "@babylonjs/core/Maths/math.vector.js";
import { add, type Add } from "symops";
import "symops/babylon";
import { typeOf } from "./type-of.js";

let v = new Vector3();
const [v2, v4, q, m] = [new Vector2(), new Vector4(), new Quaternion(), new Matrix()];
const [rgb, rgba] = [new Color3(), new Color4()];

typeOf(-v + (2 * v * v) / 3 - v / v).is<Vector3>(true);
typeOf(v.add(v * 2).cross(Vector3.Zero() + v)).is<Vector3>(true);
typeOf(Vector3.UpReadOnly * 2 + Vector3.UpReadOnly).is<Vector3>(true);
typeOf((v += q * q * v * (m * Matrix.IdentityReadOnly))).is<Vector3>(true);
typeOf(v2 * m - v2).is<Vector2>(true);
typeOf(v4 * v4 * 2).is<Vector4>(true);
typeOf(-q * q + q / 2).is<Quaternion>(true);
typeOf(-m * m - 2 * m).is<Matrix>(true);
typeOf(rgb * rgb + 0.5 * rgb).is<Color3>(true);
typeOf(rgba - rgba / 2).is<Color4>(true);
typeOf([v == v, m != m, rgb == rgb]).is<boolean[]>(true);
typeOf(add(v, v)).is<Vector3>(true);

const twice = <T extends Add<T>>(value: T): T => value + value;
typeOf(twice(v)).is<Vector3>(true);

export const mistakes = [
  // @ts-expect-error two sizes
  v + v4,
  // @ts-expect-error two sizes
  v2 + v,
  // @ts-expect-error two sizes
  rgb + rgba,
  // @ts-expect-error a vector is a row
  m * v,
  // @ts-expect-error Babylon has no such method
  v + 1,
  // @ts-expect-error its method throws
  -rgb,
  // @ts-expect-error its method throws
  q / q,
];
