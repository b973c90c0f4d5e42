// Bodies under each other's gravity, by fourth-order Runge-Kutta.
import { Vec3 } from "../algebra.js";

interface Body { mass: number; position: Vec3; velocity: Vec3 }

const ZERO = new Vec3(0, 0, 0);

function pull(bodies: Body[], body: Body, at: Vec3): Vec3 {
  let total = ZERO;
  for (const other of bodies) {
    if (other === body) continue;
    const gap = other.position - at; // by hand: const gap = other.position.subtract(at);
    const squared = gap.dot(gap) + 0.01;
    total += gap * (other.mass / (squared * Math.sqrt(squared))); // by hand: total = total.add(gap.multiply(other.mass / (squared * Math.sqrt(squared))));
  }
  return total;
}

function advance(bodies: Body[], body: Body, dt: number): Body {
  const { mass, position, velocity } = body;
  const a1 = pull(bodies, body, position);
  const v2 = velocity + a1 * (dt / 2); // by hand: const v2 = velocity.add(a1.multiply(dt / 2));
  const a2 = pull(bodies, body, position + velocity * (dt / 2)); // by hand: const a2 = pull(bodies, body, position.add(velocity.multiply(dt / 2)));
  const v3 = velocity + a2 * (dt / 2); // by hand: const v3 = velocity.add(a2.multiply(dt / 2));
  const a3 = pull(bodies, body, position + v2 * (dt / 2)); // by hand: const a3 = pull(bodies, body, position.add(v2.multiply(dt / 2)));
  const v4 = velocity + a3 * dt; // by hand: const v4 = velocity.add(a3.multiply(dt));
  const a4 = pull(bodies, body, position + v3 * dt); // by hand: const a4 = pull(bodies, body, position.add(v3.multiply(dt)));
  return {
    mass,
    position: position + (velocity + (v2 + v3) * 2 + v4) * (dt / 6), // by hand: position: position.add(velocity.add(v2.add(v3).multiply(2)).add(v4).multiply(dt / 6)),
    velocity: velocity + (a1 + (a2 + a3) * 2 + a4) * (dt / 6), // by hand: velocity: velocity.add(a1.add(a2.add(a3).multiply(2)).add(a4).multiply(dt / 6)),
  };
}

export function run(steps: number): number {
  let bodies: Body[] = Array.from({ length: 10 }, (_, i) => ({
    mass: i ? 0.001 * i : 1.5,
    position: new Vec3(i * Math.cos(i), i * Math.sin(i), 0.01 * i),
    velocity: new Vec3(-Math.sin(i) / Math.sqrt(i + 1), Math.cos(i) / Math.sqrt(i + 1), 0.001),
  }));
  for (let step = 0; step < steps; step++) {
    const before = bodies;
    bodies = before.map((body) => advance(before, body, 0.01));
  }
  return bodies[3].position.length;
}
export const input = 400;
