// Press "Time it". Then turn off fuse, and press it again.
import { blend as blendByMethods, Signal as PlainSignal } from "./methods.js";
import "symops";

class Signal {
  constructor(readonly samples: Float64Array) {}
  [Symbol.add](other: Signal): Signal {
    const out = new Float64Array(this.samples.length);
    for (let i = 0; i < out.length; i++) out[i] = this.samples[i] + other.samples[i];
    return new Signal(out);
  }
  [Symbol.multiply](k: number): Signal {
    const out = new Float64Array(this.samples.length);
    for (let i = 0; i < out.length; i++) out[i] = this.samples[i] * k;
    return new Signal(out);
  }
}

// Fusion makes this one loop, and one new array in place of four.
const blend = (a: Signal, b: Signal, c: Signal, t: number): Signal => a * (1 - t) + b * t + c;

const waves = [1, 2, 3].map((pitch) => new Float64Array(4096).map((_, i) => Math.sin(i * pitch)));
const [a, b, c] = waves.map((wave) => new Signal(wave));
const [p, q, r] = waves.map((wave) => new PlainSignal(wave));

export const withOperators = (): Signal => blend(a, b, c, 0.3);
export const withMethods = (): PlainSignal => blendByMethods(p, q, r, 0.3);

console.log(withOperators().samples[1]);
