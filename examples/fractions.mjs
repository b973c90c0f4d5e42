// Exact fractions on bigint.
import { NotImplemented, requireCompiled } from "symops";

const gcd = (a, b) => (b === 0n ? (a < 0n ? -a : a) : gcd(b, a % b));

class Fraction {
  static {
    requireCompiled(this);
  }
  constructor(top, bottom = 1n) {
    if (bottom === 0n) throw new RangeError("Division by zero");
    const divisor = bottom < 0n ? -gcd(top, bottom) : gcd(top, bottom);
    this.top = top / divisor;
    this.bottom = bottom / divisor;
  }
  // A whole number on either side becomes a fraction, so the methods below need to know only fractions.
  [Symbol.coerce](value) {
    return typeof value === "bigint" || Number.isInteger(value)
      ? new Fraction(BigInt(value))
      : NotImplemented;
  }
  /** @param {Fraction} other */
  [Symbol.add](other) {
    return new Fraction(this.top * other.bottom + other.top * this.bottom, this.bottom * other.bottom);
  }
  /** @param {Fraction} other */
  [Symbol.subtract](other) {
    return this + -other;
  }
  /** @param {Fraction} other */
  [Symbol.multiply](other) {
    return new Fraction(this.top * other.top, this.bottom * other.bottom);
  }
  /** @param {Fraction} other */
  [Symbol.divide](other) {
    return this * new Fraction(other.bottom, other.top);
  }
  [Symbol.negate]() {
    return new Fraction(-this.top, this.bottom);
  }
  /** @param {Fraction} other */
  [Symbol.compare](other) {
    return Number((this - other).top);
  }
  /** @param {Fraction} other */
  [Symbol.equals](other) {
    return (this - other).top === 0n;
  }
  toString() {
    return `${this.top}/${this.bottom}`;
  }
}

const tenth = new Fraction(1n, 10n);
console.log(`0.1 + 0.2 == 0.3 in numbers: ${0.1 + 0.2 == 0.3}`);
console.log(`0.1 + 0.2 == 0.3 in fractions: ${tenth + 2 * tenth == 3 * tenth}`);

let harmonic = new Fraction(0n);
for (let n = 1n; n <= 20n; n++) harmonic += 1 / new Fraction(n);
console.log(`1 + 1/2 + ... + 1/20 = ${harmonic}`);
console.log(`between 3 and 4: ${3 < harmonic && harmonic < 4}`);

// Newton's method doubles the correct digits at each step.
let root = new Fraction(1n);
for (let step = 0; step < 4; step++) root = (root + 2 / root) / 2;
console.log(`the square root of 2 is about ${root}`);
