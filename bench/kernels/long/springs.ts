import { Movable } from "../movable.js";

interface Mass { position: Movable; velocity: Movable; rest: Movable }

function step(masses: Mass[], stiffness: number, damping: number, dt: number): void {
  for (const mass of masses) {
    const { position, rest } = mass;
    mass.velocity += ((rest - position) * stiffness - mass.velocity * damping) * dt; // by hand: mass.velocity.addAssign(rest.subtract(position).multiply(stiffness).subtract(mass.velocity.multiply(damping)).multiply(dt));
    mass.position += mass.velocity * dt; // by hand: mass.position.addAssign(mass.velocity.multiply(dt));
  }
}

export function run(steps: number): number {
  const masses = Array.from({ length: 100 }, (_, i) => ({ position: new Movable(i + 0.5, 1.5, 2.5), velocity: new Movable(0.5, 0.1, 0.2), rest: new Movable(i + 0.25, 0.5, 0.5) }));
  for (let i = 0; i < steps; i++) step(masses, 40.5, 0.25, 0.01);
  return masses[7].position.x;
}
export const input = 1000;
