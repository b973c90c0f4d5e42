// The classes of the generated programs. It has no overloaded operator, so it is its own twin.
import { NotImplemented } from "symops";

const isOperand = (value: unknown) => typeof value === "number" || value instanceof Amount;
const valueOf = (operand: Amount | number) => (typeof operand === "number" ? operand : operand.n);

/** It converts to text, as a decimal does, so an operator that is wrongly left native gives a wrong value. */
export class Amount {
  constructor(readonly n: number) {}
  [Symbol.add](other: Amount | number): Amount {
    return isOperand(other) ? new Amount(this.n + valueOf(other)) : NotImplemented;
  }
  [Symbol.subtract](other: Amount | number): Amount {
    return isOperand(other) ? new Amount(this.n - valueOf(other)) : NotImplemented;
  }
  [Symbol.multiply](other: Amount | number): Amount {
    return isOperand(other) ? new Amount(this.n * valueOf(other)) : NotImplemented;
  }
  [Symbol.reverseAdd](other: number): Amount {
    return new Amount(other + this.n);
  }
  [Symbol.reverseSubtract](other: number): Amount {
    return new Amount(other - this.n);
  }
  [Symbol.reverseMultiply](other: number): Amount {
    return new Amount(other * this.n);
  }
  [Symbol.negate](): Amount {
    return new Amount(-this.n);
  }
  [Symbol.equals](other: Amount | number): boolean {
    return this.n === valueOf(other);
  }
  toString() {
    return `$${this.n}`;
  }
}

/** Its operands need the types of its parameters. */
export class Tally<T> {
  seen: unknown[] = [];
  [Symbol.add](item: T): T[] {
    return [item];
  }
  [Symbol.reverseSubtract](pair: [T, T]): T {
    return pair[1];
  }
  [Symbol.multiplyAssign](pair: [T, T]): void {
    this.seen.push(pair);
  }
  [Symbol.multiply](pair: [T, T]): Tally<T> {
    return pair && this;
  }
  [Symbol.bitwiseOr]<U>(step: (count: number) => U): U {
    return step(this.seen.length);
  }
}

export const amounts = [new Amount(1), new Amount(2), new Amount(4)];
