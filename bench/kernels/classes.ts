import "symops";

export class Vec {
  constructor(
    readonly x: number,
    readonly y: number,
    readonly z: number,
  ) {}
  [Symbol.add](other: Vec): Vec {
    return new Vec(this.x + other.x, this.y + other.y, this.z + other.z);
  }
  [Symbol.subtract](other: Vec): Vec {
    return new Vec(this.x - other.x, this.y - other.y, this.z - other.z);
  }
  [Symbol.multiply](k: number): Vec {
    return new Vec(this.x * k, this.y * k, this.z * k);
  }
  [Symbol.reverseMultiply](k: number): Vec {
    return new Vec(k * this.x, k * this.y, k * this.z);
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
  [Symbol.add](other: Complex): Complex {
    return new Complex(this.re + other.re, this.im + other.im);
  }
  [Symbol.subtract](other: Complex): Complex {
    return new Complex(this.re - other.re, this.im - other.im);
  }
  [Symbol.multiply](other: Complex): Complex {
    return new Complex(this.re * other.re - this.im * other.im, this.re * other.im + this.im * other.re);
  }
  [Symbol.divide](other: Complex): Complex {
    const norm = other.re * other.re + other.im * other.im;
    return new Complex(
      (this.re * other.re + this.im * other.im) / norm,
      (this.im * other.re - this.re * other.im) / norm,
    );
  }
}

export class Dual {
  constructor(
    readonly value: number,
    readonly slope: number,
  ) {}
  [Symbol.add](other: Dual): Dual {
    return new Dual(this.value + other.value, this.slope + other.slope);
  }
  [Symbol.subtract](other: Dual): Dual {
    return new Dual(this.value - other.value, this.slope - other.slope);
  }
  [Symbol.multiply](other: Dual): Dual {
    return new Dual(this.value * other.value, this.slope * other.value + this.value * other.slope);
  }
  [Symbol.divide](other: Dual): Dual {
    const quotient = this.value / other.value;
    return new Dual(quotient, (this.slope - quotient * other.slope) / other.value);
  }
}
