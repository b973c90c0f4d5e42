// Complex numbers, and the Mandelbrot set.
import { requireCompiled } from "symops";

class Complex {
  static {
    requireCompiled(this);
  }
  constructor(re, im) {
    this.re = re;
    this.im = im;
  }
  /** @param {number} value */
  [Symbol.coerce](value) {
    return new Complex(value, 0);
  }
  /** @param {Complex} other */
  [Symbol.add](other) {
    return new Complex(this.re + other.re, this.im + other.im);
  }
  /** @param {Complex} other */
  [Symbol.subtract](other) {
    return new Complex(this.re - other.re, this.im - other.im);
  }
  /** @param {Complex} other */
  [Symbol.multiply](other) {
    return new Complex(this.re * other.re - this.im * other.im, this.re * other.im + this.im * other.re);
  }
  /** @param {Complex} other */
  [Symbol.divide](other) {
    const { re, im } = this * ~other;
    return new Complex(re / other.norm, im / other.norm);
  }
  /** The conjugate. */
  [Symbol.bitwiseNot]() {
    return new Complex(this.re, -this.im);
  }
  /** @param {Complex} other */
  [Symbol.equals](other) {
    return this.re === other.re && this.im === other.im;
  }
  get norm() {
    return this.re ** 2 + this.im ** 2;
  }
  toString() {
    return `${this.re} ${this.im < 0 ? "-" : "+"} ${Math.abs(this.im)}i`;
  }
}

const i = new Complex(0, 1);
console.log(`i * i == -1: ${i * i == -1}`);
console.log(`(3 + 2i)(1 - 4i) = ${(3 + 2 * i) * (1 - 4 * i)}`);
console.log(`25 / (3 + 4i) = ${25 / (3 + 4 * i)}`);

function staysNear(c) {
  let z = c;
  for (let step = 0; step < 50 && z.norm <= 4; step++) z = z * z + c;
  return z.norm <= 4;
}

for (let y = 1; y >= -1; y -= 1 / 8) {
  let row = "";
  for (let x = -2; x <= 0.5; x += 1 / 16) row += staysNear(x + y * i) ? "#" : ".";
  console.log(row);
}
