// Money that refuses to mix currencies.
import { NotImplemented, requireCompiled } from "symops";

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
  [Symbol.add](other) {
    return other instanceof Money
      ? new Money(this.cents + this.#centsOf(other), this.currency)
      : NotImplemented;
  }
  [Symbol.subtract](other) {
    return other instanceof Money ? this + other * -1 : NotImplemented;
  }
  [Symbol.multiply](k) {
    return typeof k === "number" ? new Money(Math.round(this.cents * k), this.currency) : NotImplemented;
  }
  [Symbol.reverseMultiply](k) {
    return typeof k === "number" ? this * k : NotImplemented;
  }
  [Symbol.compare](other) {
    return other instanceof Money ? this.cents - this.#centsOf(other) : NotImplemented;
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
