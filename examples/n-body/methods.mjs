// The simulation with method calls. operators.mjs is its twin.
"use native operators";
import { pairsOf } from "./planets.mjs";

export function balance([sun, ...planets]) {
  for (const planet of planets) {
    sun.velocity.subtract(planet.velocity.times(planet.mass).over(sun.mass));
  }
}

export function advance(bodies, dt) {
  for (const [a, b] of pairsOf(bodies)) {
    const gap = b.position.minus(a.position);
    const pull = gap.times(dt).over(gap.length ** 3);
    a.velocity.add(pull.times(b.mass));
    b.velocity.subtract(pull.times(a.mass));
  }
  for (const body of bodies) body.position.add(body.velocity.times(dt));
}

export function energy(bodies) {
  let kinetic = 0;
  for (const body of bodies) kinetic += (body.mass * body.velocity.length ** 2) / 2;
  return pairsOf(bodies).reduce(
    (total, [a, b]) => total - (a.mass * b.mass) / b.position.minus(a.position).length,
    kinetic,
  );
}
