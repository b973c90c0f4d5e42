// Points and vectors, with scalars on either side.
import { NotImplemented, requireCompiled } from "symops";

class Vector {
  static {
    requireCompiled(this);
  }
  constructor(x, y) {
    this.x = x;
    this.y = y;
  }
  [Symbol.add](other) {
    return other instanceof Vector ? new Vector(this.x + other.x, this.y + other.y) : NotImplemented;
  }
  [Symbol.multiply](k) {
    return typeof k === "number" ? new Vector(this.x * k, this.y * k) : NotImplemented;
  }
  // A number has no method for `2 * vector`, so the vector is asked.
  [Symbol.reverseMultiply](k) {
    return typeof k === "number" ? this * k : NotImplemented;
  }
  [Symbol.divide](k) {
    return typeof k === "number" ? new Vector(this.x / k, this.y / k) : NotImplemented;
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
  [Symbol.add](other) {
    return other instanceof Vector ? new Point(this.x + other.x, this.y + other.y) : NotImplemented;
  }
  [Symbol.subtract](other) {
    if (other instanceof Point) return new Vector(this.x - other.x, this.y - other.y);
    return other instanceof Vector ? this + -other : NotImplemented;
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
