import { adapt } from "symops/adapt";

/** An ordinary class, which serves both simulations. */
export class Vector {
  constructor(x, y, z) {
    this.x = x;
    this.y = y;
    this.z = z;
  }
  plus(other) {
    return new Vector(this.x + other.x, this.y + other.y, this.z + other.z);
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
  get length() {
    return Math.sqrt(this.x * this.x + this.y * this.y + this.z * this.z);
  }
}

adapt(Vector, { "+": "plus", "-": "minus" });
adapt(Vector, { "*": "times" }, { operands: [Number], commutative: true });
adapt(Vector, { "/": "over" }, { operands: [Number] });
