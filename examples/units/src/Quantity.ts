import { NotImplemented, requireCompiled } from "symops";
import type { Dimension, Over, Times } from "./dimension.js";

/** A value in SI units. Its dimension is a type, so the compiler checks it. */
export class Quantity<D extends Dimension> {
  static {
    requireCompiled(this);
  }
  constructor(
    readonly value: number,
    readonly dimension: D,
  ) {}

  [Symbol.add](other: Quantity<D>): Quantity<D> {
    return this.isLike(other) ? new Quantity(this.value + other.value, this.dimension) : NotImplemented;
  }

  [Symbol.subtract](other: Quantity<D>): Quantity<D> {
    return this.isLike(other) ? new Quantity(this.value - other.value, this.dimension) : NotImplemented;
  }

  [Symbol.compare](other: Quantity<D>): number {
    return this.isLike(other) ? this.value - other.value : NotImplemented;
  }

  [Symbol.multiply]<E extends Dimension>(other: Quantity<E>): Quantity<Times<D, E>> {
    const dimension = this.dimension.map((power, i) => power + other.dimension[i]);
    return new Quantity(this.value * other.value, dimension as Times<D, E>);
  }

  [Symbol.divide]<E extends Dimension>(other: Quantity<E>): Quantity<Over<D, E>> {
    const dimension = this.dimension.map((power, i) => power - other.dimension[i]);
    return new Quantity(this.value / other.value, dimension as Over<D, E>);
  }

  [Symbol.reverseMultiply](k: number): Quantity<D> {
    return new Quantity(k * this.value, this.dimension);
  }

  /** How many of a unit this is. */
  in(unit: Quantity<D>): number {
    return this.value / unit.value;
  }

  private isLike(other: unknown): boolean {
    return other instanceof Quantity && String(other.dimension) === String(this.dimension);
  }
}
