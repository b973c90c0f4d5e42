import "symops/three/in-place";
import { Vector3 } from "three";

/** @import { Body } from "./system.js" */

/**
 * The acceleration that the others give a body.
 * @param {Body} body
 * @param {Body[]} bodies
 */
function gravity(body, bodies) {
  const total = new Vector3();
  for (const other of bodies) {
    if (other === body) continue;
    const gap = other.position - body.position;
    total += (other.mass * gap) / gap.length() ** 3;
  }
  return total;
}

/**
 * One leapfrog step: drift, kick, drift.
 * @param {Body[]} bodies
 * @param {number} dt
 */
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
