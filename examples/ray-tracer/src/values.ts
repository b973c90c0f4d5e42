export class Point {
  constructor(
    readonly x: number,
    readonly y: number,
    readonly z: number,
  ) {}
}

export class Vec {
  constructor(
    readonly x: number,
    readonly y: number,
    readonly z: number,
  ) {}

  dot(v: Vec): number {
    return this.x * v.x + this.y * v.y + this.z * v.z;
  }

  get length(): number {
    return Math.sqrt(this.dot(this));
  }
}

export class Colour {
  constructor(
    readonly r: number,
    readonly g: number,
    readonly b: number,
  ) {}
}

type Three = [number, number, number];

/** An affine map: where it takes the three axes, and the origin. */
export class Matrix {
  constructor(
    readonly i: Vec,
    readonly j: Vec,
    readonly k: Vec,
    readonly origin: Point,
  ) {}

  static scale(size: number): Matrix {
    return new Matrix(new Vec(size, 0, 0), new Vec(0, size, 0), new Vec(0, 0, size), new Point(0, 0, 0));
  }

  static move(...to: Three): Matrix {
    return new Matrix(new Vec(1, 0, 0), new Vec(0, 1, 0), new Vec(0, 0, 1), new Point(...to));
  }
}
