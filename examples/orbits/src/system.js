import "symops/three";
import { Quaternion, Vector3 } from "three";

/** @typedef {Readonly<{ mass: number, position: Vector3, velocity: Vector3 }>} Body */

const turn = (x, y, z, angle) => new Quaternion().setFromAxisAngle(new Vector3(x, y, z), angle);

/** A body at the point of its orbit that is furthest from a star of mass 1. */
function orbiting({ distance, eccentricity, angle, tilt, ...looks }) {
  const plane = turn(0, 0, 1, angle) * turn(0, 1, 0, tilt);
  const speed = Math.sqrt((1 - eccentricity) / distance);
  return {
    ...looks,
    position: plane * new Vector3(distance, 0, 0),
    velocity: plane * new Vector3(0, speed, 0),
  };
}

export function createBodies() {
  const planets = [
    { color: "#ff9a76", radius: 4, mass: 1e-5, distance: 0.62, eccentricity: 0.1, angle: 1, tilt: 0.1 },
    { color: "#6cc4ff", radius: 6, mass: 3e-5, distance: 1.1, eccentricity: 0.04, angle: 3.4, tilt: 0 },
    { color: "#7fe3b5", radius: 5, mass: 2e-5, distance: 1.65, eccentricity: 0.08, angle: 5.6, tilt: -0.08 },
    { color: "#c7a4ff", radius: 9, mass: 1e-4, distance: 2.25, eccentricity: 0.03, angle: 0.4, tilt: 0.04 },
    { color: "#e8f1ff", radius: 2.5, mass: 1e-9, distance: 2.5, eccentricity: 0.72, angle: 0.8, tilt: -0.5 },
  ].map(orbiting);
  // The star's momentum cancels the planets', so the system stays in view.
  const momentum = planets.reduce((sum, { mass, velocity }) => sum + mass * velocity, new Vector3());
  return [
    { color: "#ffc861", radius: 17, mass: 1, position: new Vector3(), velocity: -momentum },
    ...planets,
  ].map(Object.freeze);
}

/** Kinetic plus potential energy. A correct simulation keeps it constant. */
export function energy(bodies) {
  let total = 0;
  bodies.forEach(({ mass, position, velocity }, index) => {
    total += (mass * velocity.lengthSq()) / 2;
    for (const other of bodies.slice(0, index))
      total -= (mass * other.mass) / (position - other.position).length();
  });
  return total;
}

export const camera = { rotation: turn(1, 0, 0, -0.95), eye: new Vector3(0, -0.1, 9) };
