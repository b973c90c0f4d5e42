// The value classes of the whole programs, as the README would have them written.
import "symops";

export class Vec3 {
  constructor(
    readonly x: number,
    readonly y: number,
    readonly z: number,
  ) {}
  [Symbol.add](v: Vec3): Vec3 {
    return new Vec3(this.x + v.x, this.y + v.y, this.z + v.z);
  }
  [Symbol.subtract](v: Vec3): Vec3 {
    return new Vec3(this.x - v.x, this.y - v.y, this.z - v.z);
  }
  [Symbol.multiply](k: number): Vec3 {
    return new Vec3(this.x * k, this.y * k, this.z * k);
  }
  [Symbol.divide](k: number): Vec3 {
    return new Vec3(this.x / k, this.y / k, this.z / k);
  }
  [Symbol.negate](): Vec3 {
    return new Vec3(-this.x, -this.y, -this.z);
  }
  dot(v: Vec3): number {
    return this.x * v.x + this.y * v.y + this.z * v.z;
  }
  cross(v: Vec3): Vec3 {
    return new Vec3(this.y * v.z - this.z * v.y, this.z * v.x - this.x * v.z, this.x * v.y - this.y * v.x);
  }
  get length(): number {
    return Math.sqrt(this.dot(this));
  }
  unit(): Vec3 {
    return this / this.length; // by hand: return this.divide(this.length);
  }
}

export class Colour {
  constructor(
    readonly r: number,
    readonly g: number,
    readonly b: number,
  ) {}
  [Symbol.add](c: Colour): Colour {
    return new Colour(this.r + c.r, this.g + c.g, this.b + c.b);
  }
  [Symbol.multiply](c: Colour): Colour {
    return new Colour(this.r * c.r, this.g * c.g, this.b * c.b);
  }
  [Symbol.reverseMultiply](k: number): Colour {
    return new Colour(k * this.r, k * this.g, k * this.b);
  }
}

export class Vec2 {
  constructor(
    readonly x: number,
    readonly y: number,
  ) {}
  [Symbol.add](v: Vec2): Vec2 {
    return new Vec2(this.x + v.x, this.y + v.y);
  }
  [Symbol.subtract](v: Vec2): Vec2 {
    return new Vec2(this.x - v.x, this.y - v.y);
  }
  [Symbol.multiply](k: number): Vec2 {
    return new Vec2(this.x * k, this.y * k);
  }
  [Symbol.divide](k: number): Vec2 {
    return new Vec2(this.x / k, this.y / k);
  }
  get length(): number {
    return Math.sqrt(this.x * this.x + this.y * this.y);
  }
}

export class Complex {
  constructor(
    readonly re: number,
    readonly im: number,
  ) {}
  [Symbol.add](z: Complex): Complex {
    return new Complex(this.re + z.re, this.im + z.im);
  }
  [Symbol.subtract](z: Complex): Complex {
    return new Complex(this.re - z.re, this.im - z.im);
  }
  [Symbol.multiply](z: Complex): Complex {
    return new Complex(this.re * z.re - this.im * z.im, this.re * z.im + this.im * z.re);
  }
  get size(): number {
    return Math.sqrt(this.re * this.re + this.im * this.im);
  }
}
