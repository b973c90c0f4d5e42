import { Matrix, Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import "symops/babylon"; // by hand:

function reach(bones: Matrix[], tip: Vector3): Vector3 {
  let [world, sum] = [bones[0], tip];
  for (const bone of bones) {
    world = bone * world; // by hand: world = bone.multiply(world);
    sum = sum + tip * world; // by hand: sum = sum.add(Vector3.TransformCoordinates(tip, world));
  }
  return sum;
}

export function run(rounds: number): number {
  const bones = Array.from({ length: 50 }, (_, i) => Matrix.RotationYawPitchRoll(i, 0.1, 0.2));
  let x = 0;
  for (let round = 0; round < rounds; round++) x += reach(bones, new Vector3(0.5, round, 1.5)).x;
  return x;
}
export const input = 100;
