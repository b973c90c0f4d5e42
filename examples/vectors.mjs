// Points and vectors, with scalars on either side.
import { requireCompiled } from "symops";

class Vector {
  static {
    requireCompiled(this);
  }
  constructor(x, y) {
    this.x = x;
    this.y = y;
  }
  /** @param {Vector} other */
  [Symbol.add](other) {
    return new Vector(this.x + other.x, this.y + other.y);
  }
  /** @param {number} k */
  [Symbol.multiply](k) {
    return new Vector(this.x * k, this.y * k);
  }
  // A number has no method for `2 * vector`, so the vector is asked.
  /** @param {number} k */
  [Symbol.reverseMultiply](k) {
    return this * k;
  }
  /** @param {number} k */
  [Symbol.divide](k) {
    return new Vector(this.x / k, this.y / k);
  }
  [Symbol.negate]() {
    return this * -1;
  }
  toString() {
    return `<${this.x}, ${this.y}>`;
  }
}

class Point {
  static {
    requireCompiled(this);
  }
  constructor(x, y) {
    this.x = x;
    this.y = y;
  }
  /** @param {Vector} other */
  [Symbol.add](other) {
    return new Point(this.x + other.x, this.y + other.y);
  }
  /** @param {Point | Vector} other */
  [Symbol.subtract](other) {
    return other instanceof Point ? new Vector(this.x - other.x, this.y - other.y) : this + -other;
  }
  [Symbol.equals](other) {
    return other instanceof Point && this.x === other.x && this.y === other.y;
  }
  toString() {
    return `(${this.x}, ${this.y})`;
  }
}

const home = new Point(1, 2);
const shop = new Point(7, 10);
const way = shop - home;

console.log(`way: ${way}`);
console.log(`half way: ${home + way / 2}`);
console.log(`five times as far: ${home + 2 * way + way * 3}`);
console.log(`back home: ${shop - way == home}`);

try {
  console.log(home + shop);
} catch (error) {
  console.log(`${error.name}: ${error.message}`);
}
