import { Matrix4, Quaternion, Vector3 } from "three";
import "symops/three"; // by hand:

function place(point: Vector3, parent: Matrix4, local: Matrix4, turn: Quaternion): Vector3 {
  return parent * local * (turn * point); // by hand: return point.clone().applyQuaternion(turn).applyMatrix4(parent.clone().multiply(local));
}

export function run(count: number): number {
  const [parent, local] = [new Matrix4().makeRotationX(0.5), new Matrix4().makeTranslation(0.5, 1.5, 2.5)];
  const turn = new Quaternion(0.1, 0.2, 0.3, 0.9).normalize();
  let total = 0;
  for (let i = 0; i < count; i++) total += place(new Vector3(i / count, 1.5, 2.5), parent, local, turn).y;
  return total;
}
export const input = 20000;
