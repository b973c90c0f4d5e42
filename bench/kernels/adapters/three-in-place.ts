import { Object3D, Vector3 } from "three";
import "symops/three/in-place"; // by hand:

interface Body {
  readonly mesh: Object3D;
  velocity: Vector3;
}

// by hand: const scratch = new Vector3();
function step(bodies: Body[], centre: Vector3, dt: number): void {
  for (const body of bodies) {
    const { mesh } = body;
    body.velocity += (centre - mesh.position) * dt; // by hand: body.velocity.add(scratch.copy(centre).sub(mesh.position).multiplyScalar(dt));
    mesh.position += body.velocity * dt; // by hand: mesh.position.add(scratch.copy(body.velocity).multiplyScalar(dt));
  }
}

const bodies = Array.from({ length: 100 }, () => ({ mesh: new Object3D(), velocity: new Vector3() }));
const centre = new Vector3(0.5, 0.25, 0.75);

export function run(steps: number): number {
  for (const [i, { mesh, velocity }] of bodies.entries()) {
    mesh.position.set(i + 0.5, 1.5, 2.5);
    velocity.set(0.5, 0.1, 0.2);
  }
  for (let i = 0; i < steps; i++) step(bodies, centre, 0.01);
  return bodies[7].mesh.position.x;
}
export const input = 1000;
