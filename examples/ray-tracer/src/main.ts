// Draws two lit spheres, in characters.
import "./algebra.js";
import { Colour, Matrix, Point, Vec } from "./values.js";

const SHADES = " .:-=+*#%@";
const eye = new Point(0, 0, 0);
const lamp = { at: new Point(-6, 6, 0), colour: new Colour(1, 1, 0.9) };
const spheres = [
  { place: Matrix.move(-1, 0, 5) * Matrix.scale(1.4), colour: new Colour(1, 0.9, 0.9) },
  { place: Matrix.move(1.8, -0.4, 6) * Matrix.scale(1), colour: new Colour(0.5, 0.6, 1) },
];

const unit = (v: Vec): Vec => v / v.length;

function trace(direction: Vec): Colour {
  for (const { place, colour } of spheres) {
    const centre = place * new Point(0, 0, 0);
    const radius = (place * new Vec(1, 0, 0)).length;
    const toCentre = centre - eye;
    const along = toCentre.dot(direction);
    const inside = radius ** 2 - (toCentre.dot(toCentre) - along ** 2);
    if (inside < 0) continue;

    const hit = eye + (along - Math.sqrt(inside)) * direction;
    const facing = Math.max(0, unit(hit - centre).dot(unit(lamp.at - hit)));
    return 0.15 * colour + 0.85 * facing * (colour * lamp.colour);
  }
  return new Colour(0, 0, 0);
}

for (let row = -6; row <= 6; row++) {
  const line = Array.from({ length: 56 }, (_, column) => {
    const { r, g, b } = trace(unit(new Vec((column - 28) / 50, -row / 22, 1)));
    return SHADES[Math.floor(((r + g + b) / 3) * SHADES.length)];
  });
  console.log(line.join("").trimEnd());
}

try {
  // @ts-expect-error: two points have no sum, though a point has the fields of a vector
  console.log(eye + lamp.at);
} catch (error) {
  console.log(String(error));
}
