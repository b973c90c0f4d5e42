// A query builder: operators build SQL, and values become parameters.
import { NotImplemented, requireCompiled } from "symops";

class Sql {
  static {
    requireCompiled(this);
  }
  constructor(text, parameters = []) {
    this.text = text;
    this.parameters = parameters;
  }
  #join(word, other) {
    if (!(other instanceof Sql)) return NotImplemented;
    return new Sql(`(${this.text} ${word} ${other.text})`, [...this.parameters, ...other.parameters]);
  }
  [Symbol.coerce](value) {
    return typeof value === "symbol" ? NotImplemented : new Sql("?", [value]);
  }
  [Symbol.multiply](other) {
    return this.#join("*", other);
  }
  // A comparison may return anything.
  [Symbol.equals](other) {
    return this.#join("=", other);
  }
  [Symbol.notEquals](other) {
    return this.#join("<>", other);
  }
  [Symbol.lessThan](other) {
    return this.#join("<", other);
  }
  [Symbol.greaterThan](other) {
    return this.#join(">", other);
  }
  // && || and ! are never overloaded, so & | and ~ stand for them.
  [Symbol.bitwiseAnd](other) {
    return this.#join("AND", other);
  }
  [Symbol.bitwiseOr](other) {
    return this.#join("OR", other);
  }
  [Symbol.bitwiseNot]() {
    return new Sql(`(NOT ${this.text})`, this.parameters);
  }
}

const [price, quantity, country, status] = ["price", "quantity", "country", "status"].map(
  (name) => new Sql(name),
);

const large = price * quantity > 1000;
const where = (large | (country != "NZ")) & ~(status == "cancelled");

console.log(`SELECT * FROM orders WHERE ${where.text}`);
console.log(JSON.stringify(where.parameters));
