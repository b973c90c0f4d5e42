// A mutable matrix: `+` makes a new one, and `+=` changes the one that is there.
import { requireCompiled } from "symops";

class Matrix {
  static {
    requireCompiled(this);
  }
  constructor(rows) {
    this.rows = rows.map((row) => [...row]);
  }
  /** @param {Matrix} other */
  [Symbol.addAssign](other) {
    if (other.rows.length !== this.rows.length || other.rows[0].length !== this.rows[0].length) {
      throw new RangeError("The matrices differ in size");
    }
    this.rows.forEach((row, i) => row.forEach((_, j) => (row[j] += other.rows[i][j])));
    return this;
  }
  [Symbol.add](other) {
    return new Matrix(this.rows)[Symbol.addAssign](other);
  }
  // There is no Symbol.multiplyAssign, so `a *= b` is `a = a * b`.
  /** @param {Matrix} other */
  [Symbol.multiply](other) {
    if (other.rows.length !== this.rows[0].length) throw new RangeError("The matrices do not fit");
    const cell = (row, j) => row.reduce((sum, value, k) => sum + value * other.rows[k][j], 0);
    return new Matrix(this.rows.map((row) => other.rows[0].map((_, j) => cell(row, j))));
  }
  toString() {
    return JSON.stringify(this.rows);
  }
}

const step = new Matrix([
  [1, 1],
  [1, 0],
]);

let total = new Matrix([
  [1, 2],
  [3, 4],
]);
const alias = total;
console.log(`total + step is ${total + step}, and total is still ${total}`);
total += step;
console.log(`after +=, total is ${total}, and so is its alias: ${alias}`);

let power = step;
for (let n = 1; n < 10; n++) power *= step;
console.log(`step to the 10th holds Fibonacci numbers: ${power}`);
console.log(`step is still ${step}`);
