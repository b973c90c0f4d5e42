// Press "Time it". Then turn off fuse, and press it again.
import "symops";

class Vec {
  constructor(
    readonly x: number,
    readonly y: number,
    readonly z: number,
  ) {}
  [Symbol.add](v: Vec): Vec {
    return new Vec(this.x + v.x, this.y + v.y, this.z + v.z);
  }
  [Symbol.multiply](k: number): Vec {
    return new Vec(this.x * k, this.y * k, this.z * k);
  }
}

// A point on a Bézier curve, written twice.
function byOperators(a: Vec, b: Vec, c: Vec, d: Vec, t: number): Vec {
  const u = 1 - t;
  return a * (u * u * u) + b * (3 * u * u * t) + c * (3 * u * t * t) + d * (t * t * t);
}

function byMethods(a: Vec, b: Vec, c: Vec, d: Vec, t: number): Vec {
  const u = 1 - t;
  const p = a[Symbol.multiply](u * u * u);
  const q = b[Symbol.multiply](3 * u * u * t);
  const r = c[Symbol.multiply](3 * u * t * t);
  const s = d[Symbol.multiply](t * t * t);
  return p[Symbol.add](q)[Symbol.add](r)[Symbol.add](s);
}

const knots = Array.from({ length: 1000 }, (_, i) => new Vec(i + 0.5, Math.sin(i), 2.5));
const path = knots.slice(3);

export function withOperators(): Vec[] {
  for (let i = 0; i < path.length; i++)
    path[i] = byOperators(knots[i], knots[i + 1], knots[i + 2], knots[i + 3], 0.3);
  return path;
}

export function withMethods(): Vec[] {
  for (let i = 0; i < path.length; i++)
    path[i] = byMethods(knots[i], knots[i + 1], knots[i + 2], knots[i + 3], 0.3);
  return path;
}

console.log(withOperators()[0]);
