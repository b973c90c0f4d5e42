// Fades from one note to another, over a bass. `npx symops show src/main.ts` prints the one loop that `mix` becomes.
import { Signal } from "./Signal.js";

declare const console: { log(text: string): void };

const RATE = 48_000;

function tone(hertz: number, volume: number): Signal {
  const sample = (_: unknown, i: number): number => volume * Math.sin((2 * Math.PI * hertz * i) / RATE);
  return new Signal(Float32Array.from({ length: RATE }, sample));
}

function mix(from: Signal, to: Signal, bass: Signal, fade: number): Signal {
  return from + (to - from) * fade + bass * 0.5;
}

const [loud, soft, bass] = [tone(440, 0.8), tone(660, 0.2), tone(55, 0.2)];
for (const fade of [0, 0.25, 0.5, 0.75, 1]) {
  const { peak } = mix(loud, soft, bass, fade);
  console.log(`fade ${fade.toFixed(2)}  peak ${peak.toFixed(2)}  ${"#".repeat(Math.round(peak * 40))}`);
}
