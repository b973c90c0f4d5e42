import { Vec } from "../classes.js";

interface Particle { position: Vec; velocity: Vec }

function step(particles: Particle[], centre: Vec, dt: number): void {
  for (const p of particles) {
    const pull = (centre - p.position) * 0.5 - p.velocity * 0.01; // by hand: const pull = centre.subtract(p.position).multiply(0.5).subtract(p.velocity.multiply(0.01));
    p.velocity = p.velocity + pull * dt; // by hand: p.velocity = p.velocity.add(pull.multiply(dt));
    p.position = p.position + p.velocity * dt; // by hand: p.position = p.position.add(p.velocity.multiply(dt));
  }
}

export function run(steps: number): number {
  const particles = Array.from({ length: 100 }, (_, i) => ({ position: new Vec(i + 0.5, 1.5, 2.5), velocity: new Vec(0.5, 0.1, 0.2) }));
  for (let i = 0; i < steps; i++) step(particles, new Vec(0.5, 0.25, 0.75), 0.01);
  return particles[7].position.x;
}
export const input = 1000;
