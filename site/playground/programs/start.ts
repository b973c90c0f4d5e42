import "symops";

class Vec {
  constructor(
    readonly x: number,
    readonly y: number,
  ) {}
  [Symbol.add](v: Vec): Vec {
    return new Vec(this.x + v.x, this.y + v.y);
  }
  [Symbol.multiply](k: number): Vec {
    return new Vec(this.x * k, this.y * k);
  }
}

const position = new Vec(1, 2);
const velocity = new Vec(4, 8);

// Hover over next, or change 0.5 to "0.5" for an error.
const next = position + velocity * 0.5;
console.log(next);
