// Money that refuses to mix currencies.
import { requireCompiled } from "symops";

class Money {
  static {
    requireCompiled(this);
  }
  constructor(cents, currency) {
    this.cents = cents;
    this.currency = currency;
  }
  #centsOf(other) {
    if (other.currency === this.currency) return other.cents;
    throw new RangeError(`Cannot mix ${this.currency} and ${other.currency}`);
  }
  /** @param {Money} other */
  [Symbol.add](other) {
    return new Money(this.cents + this.#centsOf(other), this.currency);
  }
  /** @param {Money} other */
  [Symbol.subtract](other) {
    return this + other * -1;
  }
  /** @param {number} k */
  [Symbol.multiply](k) {
    return new Money(Math.round(this.cents * k), this.currency);
  }
  /** @param {number} k */
  [Symbol.reverseMultiply](k) {
    return this * k;
  }
  /** @param {Money} other */
  [Symbol.compare](other) {
    return this.cents - this.#centsOf(other);
  }
  toString() {
    return `${(this.cents / 100).toFixed(2)} ${this.currency}`;
  }
}

const coffee = new Money(320, "EUR");
const cake = new Money(475, "EUR");
const note = new Money(2000, "EUR");
const bill = 2 * coffee + cake;

console.log(`bill: ${bill}`);
if (note >= bill) console.log(`change: ${note - bill}`);

for (const tip of [new Money(200, "USD"), 2]) {
  try {
    console.log(`with a tip: ${bill + tip}`);
  } catch (error) {
    console.log(`${error.name}: ${error.message}`);
  }
}
