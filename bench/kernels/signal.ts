// A class that wraps a typed array, with one loop in each method.
import "symops";

export class Signal {
  constructor(readonly samples: Float64Array) {}
  [Symbol.add](other: Signal): Signal {
    const out = new Float64Array(this.samples.length);
    for (let i = 0; i < out.length; i++) out[i] = this.samples[i] + other.samples[i];
    return new Signal(out);
  }
  [Symbol.subtract](other: Signal): Signal {
    const out = new Float64Array(this.samples.length);
    for (let i = 0; i < out.length; i++) out[i] = this.samples[i] - other.samples[i];
    return new Signal(out);
  }
  [Symbol.multiply](k: number): Signal {
    const out = new Float64Array(this.samples.length);
    for (let i = 0; i < out.length; i++) out[i] = this.samples[i] * k;
    return new Signal(out);
  }
}

function blend(a: Signal, b: Signal, c: Signal, t: number): Signal {
  return a + (b - a) * t + c * 0.5; // by hand: return a.add(b.subtract(a).multiply(t)).add(c.multiply(0.5));
}

/** Gives a function that blends about a million samples, so many at a time. */
export function blender(length: number): () => number {
  const [a, b, c] = [1, 2, 3].map((k) => new Signal(Float64Array.from({ length }, (_, i) => Math.sin(i * k))));
  return () => {
    let sum = 0;
    for (let done = 0; done < 1e6; done += length) sum += blend(a, b, c, 0.3).samples[7];
    return sum;
  };
}
