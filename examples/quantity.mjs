// A quantity that mixes with plain numbers, and never leaves its range.
import { NotImplemented, requireCompiled } from "symops";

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
  [Symbol.coerce](value) {
    return typeof value === "number" ? new Stock(value) : NotImplemented;
  }
  [Symbol.add](other) {
    return other instanceof Stock ? new Stock(this.count + other.count) : NotImplemented;
  }
  [Symbol.subtract](other) {
    return other instanceof Stock ? new Stock(this.count - other.count) : NotImplemented;
  }
  [Symbol.decrement]() {
    return this - 1;
  }
  [Symbol.compare](other) {
    return other instanceof Stock ? this.count - other.count : NotImplemented;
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
