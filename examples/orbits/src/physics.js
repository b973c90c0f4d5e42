import "symops/three";
import { Vector3 } from "three";

// The acceleration that the other bodies give this one.
function gravity(body, bodies) {
  let total = new Vector3();
  for (const other of bodies) {
    if (other === body) continue;
    const gap = other.position - body.position;
    total += (other.mass * gap) / gap.length() ** 3;
  }
  return total;
}

// One leapfrog step: drift, kick, drift.
export function step(bodies, dt) {
  for (const body of bodies) {
    body.position += (body.velocity * dt) / 2;
  }
  for (const body of bodies) {
    body.velocity += gravity(body, bodies) * dt;
  }
  for (const body of bodies) {
    body.position += (body.velocity * dt) / 2;
  }
}

// From space to the screen, with perspective.
export function project(point, { rotation, eye }) {
  const seen = rotation * point - eye;
  return seen / -seen.z;
}
