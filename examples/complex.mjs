// Complex numbers, and the Mandelbrot set.
import { NotImplemented, requireCompiled } from "symops";

class Complex {
  static {
    requireCompiled(this);
  }
  constructor(re, im) {
    this.re = re;
    this.im = im;
  }
  [Symbol.coerce](value) {
    return typeof value === "number" ? new Complex(value, 0) : NotImplemented;
  }
  [Symbol.add](other) {
    return other instanceof Complex ? new Complex(this.re + other.re, this.im + other.im) : NotImplemented;
  }
  [Symbol.subtract](other) {
    return other instanceof Complex ? new Complex(this.re - other.re, this.im - other.im) : NotImplemented;
  }
  [Symbol.multiply](other) {
    if (!(other instanceof Complex)) return NotImplemented;
    return new Complex(this.re * other.re - this.im * other.im, this.re * other.im + this.im * other.re);
  }
  [Symbol.divide](other) {
    if (!(other instanceof Complex)) return NotImplemented;
    const { re, im } = this * ~other;
    return new Complex(re / other.norm, im / other.norm);
  }
  /** The conjugate. */
  [Symbol.bitwiseNot]() {
    return new Complex(this.re, -this.im);
  }
  [Symbol.equals](other) {
    return other instanceof Complex ? this.re === other.re && this.im === other.im : NotImplemented;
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
