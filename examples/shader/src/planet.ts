import "symops/three/tsl";
import { cos, float, Fn, If, Loop, mix, sin, sqrt, uniform, uv, vec3 } from "three/tsl";

const RADIUS = 0.75;
const [RUST, SAND, AIR] = [vec3(0.6, 0.16, 0.05), vec3(1, 0.75, 0.42), vec3(0.1, 0.25, 0.7)];

/** The sun's angle from the viewer, in radians. */
export const sunAngle = uniform(0);

export const planet = Fn(() => {
  const p = (uv() * 2 - 1) / RADIUS;
  const distance = p.length();
  const colour = (AIR * 0.5 ** (12 * (distance - 1).abs())).toVar();

  If(distance < 1, () => {
    const normal = vec3(p, sqrt(1 - p.dot(p)));
    const stripes = float(0.5).toVar();
    Loop(4, ({ i }) => {
      const scale = 2 ** float(i);
      stripes += sin(scale * (7 * normal.y + 0.3 * sin(4 * normal.x))) / (4 * scale);
    });
    const sun = vec3(sin(sunAngle), 0, cos(sunAngle));
    colour *= 0.6;
    colour += mix(RUST, SAND, stripes) * normal.dot(sun).max(0);
  });
  return colour;
});
