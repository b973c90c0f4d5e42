import { Vec } from "../classes.js";

function shade(normal: Vec, light: Vec, eye: Vec, paint: Vec, glint: Vec): Vec {
  const shine = (normal * (2 * normal.dot(light)) - light).dot(eye); // by hand: const shine = normal.multiply(2 * normal.dot(light)).subtract(light).dot(eye);
  return paint * 0.125 + paint * Math.max(normal.dot(light), 0) + glint * (shine * shine); // by hand: return paint.multiply(0.125).add(paint.multiply(Math.max(normal.dot(light), 0))).add(glint.multiply(shine * shine));
}

export function run(rounds: number): number {
  const normals = Array.from({ length: 256 }, (_, i) => new Vec(Math.sin(i + 0.5), Math.cos(i + 0.5), 0.125));
  const [eye, paint, glint] = [new Vec(0.1, 0.2, 0.9), new Vec(0.8, 0.3, 0.1), new Vec(0.9, 0.9, 0.7)];
  const pixels = normals.slice();
  for (let round = 0; round < rounds; round++) {
    const light = new Vec(0.5, (round + 0.5) / rounds, 0.25);
    for (let i = 0; i < normals.length; i++) pixels[i] = shade(normals[i], light, eye, paint, glint);
  }
  return pixels[7].x;
}
export const input = 400;
