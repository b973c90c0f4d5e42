// The simulation with operators. methods.mjs is its twin.
// With the types in its comments, each line is fused: see `npx symops show examples/n-body/operators.mjs`.
import { pairsOf } from "./planets.mjs";

/** @import { Body } from "./planets.mjs" */

/**
 * Sets the Sun moving so that the whole system has no momentum.
 * @param {Body[]} bodies
 */
export function balance([sun, ...planets]) {
  for (const planet of planets) sun.velocity -= (planet.mass * planet.velocity) / sun.mass;
}

/**
 * @param {Body[]} bodies
 * @param {number} dt
 */
export function advance(bodies, dt) {
  for (const [a, b] of pairsOf(bodies)) {
    const gap = b.position - a.position;
    const pull = (gap * dt) / gap.length ** 3;
    a.velocity += b.mass * pull;
    b.velocity -= a.mass * pull;
  }
  for (const body of bodies) body.position += body.velocity * dt;
}

/** @param {Body[]} bodies */
export function energy(bodies) {
  let total = 0;
  for (const { mass, velocity } of bodies) total += (mass * velocity.length ** 2) / 2;
  for (const [a, b] of pairsOf(bodies)) total -= (a.mass * b.mass) / (b.position - a.position).length;
  return total;
}
