// A quantity that mixes with plain numbers, and never leaves its range.
import { requireCompiled } from "symops";

class Stock {
  static {
    requireCompiled(this);
  }
  constructor(count) {
    if (!Number.isInteger(count) || count < 0 || count > 100) {
      throw new RangeError(`A shelf holds 0 to 100 items, not ${count}`);
    }
    this.count = count;
  }
  /** @param {number} value */
  [Symbol.coerce](value) {
    return new Stock(value);
  }
  /** @param {Stock} other */
  [Symbol.add](other) {
    return new Stock(this.count + other.count);
  }
  /** @param {Stock} other */
  [Symbol.subtract](other) {
    return new Stock(this.count - other.count);
  }
  [Symbol.decrement]() {
    return this - 1;
  }
  /** @param {Stock} other */
  [Symbol.compare](other) {
    return this.count - other.count;
  }
  toString() {
    return `${this.count} items`;
  }
}

let shelf = new Stock(40);
shelf += 25;
shelf--;
console.log(`on the shelf: ${shelf}`);
console.log(`room for: ${100 - shelf}`);
console.log(`running low: ${shelf < 10}`);

try {
  shelf -= 70;
} catch (error) {
  console.log(`${error.name}: ${error.message}`);
}
console.log(`still on the shelf: ${shelf}`);
