import "symops/three";
import { Color, Matrix3, Matrix4, Object3D, Quaternion, Vector2, Vector3, Vector4 } from "three";
import { typeOf } from "./type-of.js";

const [v2, v3, v4] = [new Vector2(), new Vector3(), new Vector4()];
const [m3, m4, q, color] = [new Matrix3(), new Matrix4(), new Quaternion(), new Color()];

typeOf(2 * v2 + v2 / 2).is<Vector2>(true);
typeOf(-v3 * v3 - new Object3D().position).is<Vector3>(true);
typeOf(1 - v4).is<Vector4>(true);
typeOf(0.5 * color + color * color).is<Color>(true);
typeOf(m3 * m3 * 2).is<Matrix3>(true);
typeOf(m3 * v2).is<Vector2>(true);
typeOf(m3 * v3).is<Vector3>(true);
typeOf(2 * m4 * m4 - m4).is<Matrix4>(true);
typeOf(m4 * m4 * v3).is<Vector3>(true);
typeOf(m4 * v4).is<Vector4>(true);
typeOf(q * q).is<Quaternion>(true);
typeOf(q * v3).is<Vector3>(true);
typeOf(v3 == v3).is<boolean>(true);

export const mistakes = [
  // @ts-expect-error the sizes differ
  v2 + v3,
  // @ts-expect-error the sizes differ
  v3 + v4,
  // @ts-expect-error the sizes differ
  m3 * m4,
  // @ts-expect-error the matrix goes on the left
  v3 * m4,
  // @ts-expect-error a colour is not a vector
  v3 + color,
  // @ts-expect-error vectors have no order
  v3 < v3,
];
