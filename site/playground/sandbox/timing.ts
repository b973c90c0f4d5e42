// Times a program's `withOperators` beside its `withMethods`.
import { compare, type Snapshot, snapshotOf } from "./compare";

/** A browser's clock is coarse and slow to read, so it is read around a batch of calls that takes this long. */
const BATCH_MS = 20;
const MOST_TURNS = 15;
/** No turn starts after this, so that slow functions end within the time limit. */
const TURNS_MS = 2000;

type Twin = () => unknown;
/** Gives the milliseconds that `count` calls took. */
type Batch = (count: number) => number | Promise<number>;

/** Each function gets a loop of its own, since the engine inlines a call only where it has seen one function. */
function batchOf(name: string, run: Twin, isAsync: boolean): Batch {
  const loop = `const kept = {};
    return ${isAsync ? "async" : ""} function ${name}(count) {
      const start = performance.now();
      for (let i = 0; i < count; i++) kept.result = ${isAsync ? "await" : ""} run();
      return performance.now() - start;
    }`;
  return new Function("run", loop)(run) as Batch;
}

/** The median milliseconds of one call of each. They take turns, so that a busy machine slows them alike. */
async function measure(batches: Batch[]): Promise<{ times: number[]; turns: number }> {
  const start = performance.now();
  const counts = batches.map(() => 1);
  const samples = batches.map((): number[] => []);
  do {
    for (const [index, batch] of batches.entries()) {
      let time = await batch(counts[index]);
      while (time < BATCH_MS) time = await batch((counts[index] *= 2));
      samples[index].push(time / counts[index]);
    }
  } while (samples[0].length < MOST_TURNS && performance.now() - start < TURNS_MS);
  return {
    times: samples.map((each) => each.sort((a, b) => a - b)[each.length >> 1]),
    turns: samples[0].length,
  };
}

function withUnit(milliseconds: number): string {
  const [scale, unit] = milliseconds < 1e-3 ? [1e6, "ns"] : milliseconds < 1 ? [1e3, "µs"] : [1, "ms"];
  return `${Number((milliseconds * scale).toPrecision(3))} ${unit}`;
}

/** Below this, the engine may have dropped the work, and the loop itself is much of the time. */
const SHORTEST_MS = 5e-6;

const HOW_TO_TIME = `To time your program, export two functions from the file that is run. The example "fusion" shows how.

export function withOperators() {
  return a + b * 2;
}
export function withMethods() {
  return a.add(b.scale(2)); // plain methods, which check nothing
}`;

export async function timeTwins(exported: unknown): Promise<string[]> {
  const twins = ["withOperators", "withMethods"].map((name) => ({
    name,
    run: (exported as Record<string, Twin>)[name],
  }));
  if (twins.some(({ run }) => typeof run !== "function")) return [HOW_TO_TIME];

  const [snapshots, batches] = [[], []] as [Snapshot[], Batch[]];
  for (const { name, run } of twins) {
    const result = run();
    const isAsync = typeof (result as Promise<unknown> | undefined)?.then === "function";
    snapshots.push(snapshotOf(await result));
    batches.push(batchOf(name, run, isAsync));
  }
  const verdict = compare(snapshots[0], snapshots[1]);
  const { times, turns } = await measure(batches);
  return [
    `withOperators: ${withUnit(times[0])} a call`,
    `withMethods:   ${withUnit(times[1])} a call`,
    Math.min(...times) < SHORTEST_MS
      ? "That is too short for a fair ratio. Give each function a loop over some data."
      : `Operators take ${(times[0] / times[1]).toFixed(2)}x the time, as the median of ${turns} turns.`,
    verdict,
  ];
}
