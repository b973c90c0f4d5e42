import "symops";

/** It serves both simulations, so each operator has a method with a name. */
export class Vector {
  /** @param {number} x @param {number} y @param {number} z */
  constructor(x, y, z) {
    this.x = x;
    this.y = y;
    this.z = z;
  }
  minus(other) {
    return new Vector(this.x - other.x, this.y - other.y, this.z - other.z);
  }
  times(k) {
    return new Vector(this.x * k, this.y * k, this.z * k);
  }
  over(k) {
    return new Vector(this.x / k, this.y / k, this.z / k);
  }
  add(other) {
    this.x += other.x;
    this.y += other.y;
    this.z += other.z;
  }
  subtract(other) {
    this.x -= other.x;
    this.y -= other.y;
    this.z -= other.z;
  }
  get length() {
    return Math.sqrt(this.x * this.x + this.y * this.y + this.z * this.z);
  }

  [Symbol.subtract](other) {
    return this.minus(other);
  }
  [Symbol.multiply](k) {
    return this.times(k);
  }
  [Symbol.reverseMultiply](k) {
    return this.times(k);
  }
  [Symbol.divide](k) {
    return this.over(k);
  }
  [Symbol.addAssign](other) {
    this.add(other);
  }
  [Symbol.subtractAssign](other) {
    this.subtract(other);
  }
}
