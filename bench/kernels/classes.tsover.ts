// The same classes under tsover's protocol, in which a method takes both operands.
import { Operator } from "tsover-runtime";

export class Vec {
  constructor(
    readonly x: number,
    readonly y: number,
    readonly z: number,
  ) {}
  [Operator.plus](a: Vec, b: Vec): Vec {
    return b instanceof Vec ? new Vec(a.x + b.x, a.y + b.y, a.z + b.z) : (Operator.deferOperation as never);
  }
  [Operator.minus](a: Vec, b: Vec): Vec {
    return b instanceof Vec ? new Vec(a.x - b.x, a.y - b.y, a.z - b.z) : (Operator.deferOperation as never);
  }
  [Operator.star](a: Vec | number, b: Vec | number): Vec {
    const k = (typeof a === "number" ? a : b) as number;
    return new Vec(this.x * k, this.y * k, this.z * k);
  }
  dot(other: Vec): number {
    return this.x * other.x + this.y * other.y + this.z * other.z;
  }
}

export class Complex {
  constructor(
    readonly re: number,
    readonly im: number,
  ) {}
  [Operator.plus](a: Complex, b: Complex): Complex {
    return new Complex(a.re + b.re, a.im + b.im);
  }
  [Operator.minus](a: Complex, b: Complex): Complex {
    return new Complex(a.re - b.re, a.im - b.im);
  }
  [Operator.star](a: Complex, b: Complex): Complex {
    return new Complex(a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re);
  }
  [Operator.slash](a: Complex, b: Complex): Complex {
    const norm = b.re * b.re + b.im * b.im;
    return new Complex((a.re * b.re + a.im * b.im) / norm, (a.im * b.re - a.re * b.im) / norm);
  }
}

export class Dual {
  constructor(
    readonly value: number,
    readonly slope: number,
  ) {}
  [Operator.plus](a: Dual, b: Dual): Dual {
    return new Dual(a.value + b.value, a.slope + b.slope);
  }
  [Operator.minus](a: Dual, b: Dual): Dual {
    return new Dual(a.value - b.value, a.slope - b.slope);
  }
  [Operator.star](a: Dual, b: Dual): Dual {
    return new Dual(a.value * b.value, a.slope * b.value + a.value * b.slope);
  }
  [Operator.slash](a: Dual, b: Dual): Dual {
    const quotient = a.value / b.value;
    return new Dual(quotient, (a.slope - quotient * b.slope) / b.value);
  }
}
