// One sum, average and lerp, for numbers and for classes.
import { add, requireCompiled } from "symops";

// `add` is the + operator as a function.
const sum = (values) => values.reduce(add);
const average = (values) => sum(values) / values.length;
const lerp = (from, to, t) => from * (1 - t) + to * t;

class Colour {
  static {
    requireCompiled(this);
  }
  constructor(...channels) {
    this.channels = channels;
  }
  /** @param {Colour} other */
  [Symbol.add](other) {
    return new Colour(...this.channels.map((channel, i) => channel + other.channels[i]));
  }
  /** @param {number} k */
  [Symbol.multiply](k) {
    return new Colour(...this.channels.map((channel) => channel * k));
  }
  /** @param {number} k */
  [Symbol.divide](k) {
    return new Colour(...this.channels.map((channel) => channel / k));
  }
  toString() {
    return `rgb(${this.channels.join(" ")})`;
  }
}

const red = new Colour(240, 0, 0);
const green = new Colour(0, 240, 0);
const blue = new Colour(0, 0, 240);

console.log(`sum: ${sum([1, 2, 6])}, ${sum([2n ** 64n, 1n])}, ${sum([red, green])}`);
console.log(`average: ${average([1, 2, 6])}, ${average([red, green, blue])}`);
console.log(`lerp: ${lerp(10, 20, 0.25)}, ${lerp(red, blue, 0.25)}`);
