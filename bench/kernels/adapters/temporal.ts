import "temporal-polyfill/global";
import type {} from "temporal-polyfill/types/global";
import "symops/temporal"; // by hand:

function countSteps(from: Temporal.Instant, to: Temporal.Instant, step: Temporal.Duration): number {
  let steps = 0;
  for (let at = from; at < to; at = at + step) steps++; // by hand: for (let at = from; Temporal.Instant.compare(at, to) < 0; at = at.add(step)) steps++;
  return steps;
}

export function run(minutes: number): number {
  const [from, to] = [0, minutes * 60000].map((ms) => Temporal.Instant.fromEpochMilliseconds(ms));
  return countSteps(from, to, Temporal.Duration.from({ minutes: 1 }));
}
export const input = 1000;
