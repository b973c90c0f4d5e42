// Spheres under two lights, with shadows and reflections.
import { Colour, Vec3 } from "../algebra.js";

interface Sphere { centre: Vec3; radius: number; colour: Colour; shine: number }
interface Light { position: Vec3; colour: Colour }
interface Hit { sphere: Sphere; distance: number }

const SKY = new Colour(0.2, 0.3, 0.5);
const AMBIENT = new Colour(0.05, 0.05, 0.05);
const spheres: Sphere[] = Array.from({ length: 9 }, (_, i) => ({
  centre: new Vec3((i % 3) * 2.1 - 2.1, Math.floor(i / 3) * 1.9 - 1.9, 6.5 + (i % 2)),
  radius: 0.9,
  colour: new Colour(0.1 + i / 10, 0.5, 0.9 - i / 10),
  shine: 0.3,
}));
const lights: Light[] = [
  { position: new Vec3(-5.5, 6.5, -2.5), colour: new Colour(0.8, 0.7, 0.6) },
  { position: new Vec3(4.5, 2.5, 0.5), colour: new Colour(0.3, 0.3, 0.4) },
];

function distanceTo(sphere: Sphere, origin: Vec3, direction: Vec3): number {
  const toCentre = sphere.centre - origin; // by hand: const toCentre = sphere.centre.subtract(origin);
  const along = toCentre.dot(direction);
  const inside = sphere.radius * sphere.radius - (toCentre.dot(toCentre) - along * along);
  return inside < 0 ? Infinity : along - Math.sqrt(inside);
}

function nearest(origin: Vec3, direction: Vec3): Hit | undefined {
  let hit: Hit | undefined;
  for (const sphere of spheres) {
    const distance = distanceTo(sphere, origin, direction);
    if (distance > 1e-6 && distance < (hit ? hit.distance : Infinity)) hit = { sphere, distance };
  }
  return hit;
}

function trace(origin: Vec3, direction: Vec3, depth: number): Colour {
  const hit = nearest(origin, direction);
  if (!hit) return SKY;
  const { sphere, distance } = hit;
  const point = origin + direction * distance; // by hand: const point = origin.add(direction.multiply(distance));
  const normal = (point - sphere.centre).unit(); // by hand: const normal = point.subtract(sphere.centre).unit();
  const mirrored = direction - normal * (2 * direction.dot(normal)); // by hand: const mirrored = direction.subtract(normal.multiply(2 * direction.dot(normal)));
  let colour = sphere.colour * AMBIENT; // by hand: let colour = sphere.colour.multiply(AMBIENT);
  for (const light of lights) {
    const toLight = (light.position - point).unit(); // by hand: const toLight = light.position.subtract(point).unit();
    const facing = normal.dot(toLight);
    if (facing <= 0 || nearest(point, toLight)) continue;
    colour += facing * (sphere.colour * light.colour); // by hand: colour = colour.add(sphere.colour.multiply(light.colour).reverseMultiply(facing));
    const glint = Math.max(0, mirrored.dot(toLight));
    colour += glint * glint * glint * light.colour; // by hand: colour = colour.add(light.colour.reverseMultiply(glint * glint * glint));
  }
  if (depth === 0) return colour;
  return colour + sphere.shine * trace(point, mirrored, depth - 1); // by hand: return colour.add(trace(point, mirrored, depth - 1).reverseMultiply(sphere.shine));
}

export function run(size: number): number {
  const eye = new Vec3(0.1, 0.2, -0.5);
  const forward = (new Vec3(0.01, 0.01, 6.5) - eye).unit(); // by hand: const forward = new Vec3(0.01, 0.01, 6.5).subtract(eye).unit();
  const right = new Vec3(0.01, 1, 0.01).cross(forward).unit();
  const up = forward.cross(right);
  let sum = 0;
  for (let row = 0; row < size; row++) {
    for (let column = 0; column < size; column++) {
      const direction = forward + right * (column / size - 0.5) + up * (0.5 - row / size); // by hand: const direction = forward.add(right.multiply(column / size - 0.5)).add(up.multiply(0.5 - row / size));
      const { r, g, b } = trace(eye, direction.unit(), 2);
      sum += r + g + b;
    }
  }
  return sum;
}
export const input = 80;
