import { Vector3 } from "three";
import "symops/three"; // by hand:

interface Particle {
  position: Vector3;
  velocity: Vector3;
}

function step(particles: Particle[], centre: Vector3, dt: number): void {
  for (const p of particles) {
    p.velocity = p.velocity + (centre - p.position) / 64; // by hand: p.velocity = p.velocity.clone().add(centre.clone().sub(p.position).divideScalar(64));
    p.position = p.position + p.velocity * dt; // by hand: p.position = p.position.clone().add(p.velocity.clone().multiplyScalar(dt));
  }
}

export function run(steps: number): number {
  const particles = Array.from({ length: 100 }, (_, i) => ({
    position: new Vector3(i + 0.5, 1.5, 2.5),
    velocity: new Vector3(0.5, 0.1, 0.2),
  }));
  for (let i = 0; i < steps; i++) step(particles, new Vector3(0.5, 0.25, 0.75), 0.01);
  return particles[7].position.x;
}
export const input = 300;
