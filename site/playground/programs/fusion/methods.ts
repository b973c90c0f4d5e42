// The baseline: plain methods that check nothing, in a file that symops leaves as it is.
"use native operators";

export class Signal {
  constructor(readonly samples: Float64Array) {}
  add(other: Signal): Signal {
    const out = new Float64Array(this.samples.length);
    for (let i = 0; i < out.length; i++) out[i] = this.samples[i] + other.samples[i];
    return new Signal(out);
  }
  scale(k: number): Signal {
    const out = new Float64Array(this.samples.length);
    for (let i = 0; i < out.length; i++) out[i] = this.samples[i] * k;
    return new Signal(out);
  }
}

export const blend = (a: Signal, b: Signal, c: Signal, t: number): Signal =>
  a
    .scale(1 - t)
    .add(b.scale(t))
    .add(c);
