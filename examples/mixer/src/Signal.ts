import "symops";

/** Each operator is one loop over the samples, so symops can join a whole expression into one. */
export class Signal {
  constructor(readonly samples: Float32Array) {}

  [Symbol.add](other: Signal): Signal {
    const out = new Float32Array(this.samples.length);
    for (let i = 0; i < out.length; i++) out[i] = this.samples[i] + other.samples[i];
    return new Signal(out);
  }

  [Symbol.subtract](other: Signal): Signal {
    const out = new Float32Array(this.samples.length);
    for (let i = 0; i < out.length; i++) out[i] = this.samples[i] - other.samples[i];
    return new Signal(out);
  }

  [Symbol.multiply](gain: number): Signal {
    const out = new Float32Array(this.samples.length);
    for (let i = 0; i < out.length; i++) out[i] = this.samples[i] * gain;
    return new Signal(out);
  }

  get peak(): number {
    return this.samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);
  }
}
