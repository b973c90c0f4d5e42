// The loudest frequency of a signal: by a fast Fourier transform, and then exactly, around that bin.
import { Complex } from "../algebra.js";

const turn = (angle: number): Complex => new Complex(Math.cos(angle), Math.sin(angle));

function transform(samples: Complex[]): Complex[] {
  const count = samples.length;
  const bins = samples.slice();
  for (let i = 1, j = 0; i < count; i++) {
    let bit = count >> 1;
    for (; j & bit; bit >>= 1) j ^= bit;
    j ^= bit;
    bins[j] = samples[i];
  }
  for (let size = 2; size <= count; size *= 2) {
    const step = turn((-2 * Math.PI) / size);
    for (let start = 0; start < count; start += size) {
      let twiddle = new Complex(1, 0);
      for (let k = start; k < start + size / 2; k++) {
        const even = bins[k];
        const odd = bins[k + size / 2] * twiddle; // by hand: const odd = bins[k + size / 2].multiply(twiddle);
        bins[k] = even + odd; // by hand: bins[k] = even.add(odd);
        bins[k + size / 2] = even - odd; // by hand: bins[k + size / 2] = even.subtract(odd);
        twiddle *= step; // by hand: twiddle = twiddle.multiply(step);
      }
    }
  }
  return bins;
}

function strengthAt(samples: Complex[], frequency: number): number {
  const step = turn((-2 * Math.PI * frequency) / samples.length);
  let phase = new Complex(1, 0);
  let sum = new Complex(0, 0);
  for (const sample of samples) {
    sum += sample * phase; // by hand: sum = sum.add(sample.multiply(phase));
    phase *= step; // by hand: phase = phase.multiply(step);
  }
  return sum.size;
}

export function run(count: number): number {
  const samples = Array.from({ length: count }, (_, i) => new Complex(Math.sin(i * 0.317) + 0.3 * Math.sin(i * 1.1), 0.01));
  const bins = transform(samples);
  let loudest = 0;
  for (let bin = 1; bin < count / 2; bin++) if (bins[bin].size > bins[loudest].size) loudest = bin;
  let best = 0;
  for (let offset = -0.5; offset <= 0.5; offset += 0.125) best = Math.max(best, strengthAt(samples, loudest + offset));
  return best;
}
export const input = 4096;
