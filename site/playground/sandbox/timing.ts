// Times a program's `withOperators` beside its `withMethods`.
import { inspect } from "node-inspect-extracted";

const TURNS = 15;
/** A browser's clock is coarse, so a turn repeats its function for this long. */
const TURN_MS = 30;

function millisecondsOf(run: () => unknown): number {
  const start = performance.now();
  let calls = 0;
  do {
    run();
    calls++;
  } while (performance.now() - start < TURN_MS);
  return (performance.now() - start) / calls;
}

const median = (values: number[]): number => values.sort((a, b) => a - b)[values.length >> 1];

export function timeTwins(exported: unknown): string[] {
  const { withOperators, withMethods } = exported as Record<string, () => unknown>;
  const twins = [withOperators, withMethods];
  if (twins.some((each) => typeof each !== "function"))
    throw new Error(
      "To be timed, the file that is run must export the functions withOperators and withMethods.",
    );
  const results = twins.map((run) => inspect(run(), { depth: 10, maxArrayLength: null }));
  if (results[0] !== results[1])
    throw new Error(`withOperators gives ${results[0]}, but withMethods gives ${results[1]}.`);

  const turns = Array.from({ length: TURNS }, () => twins.map(millisecondsOf));
  const [operators, methods] = [0, 1].map((index) => median(turns.map((turn) => turn[index])));
  return [
    `operators:    ${operators.toPrecision(3)} ms`,
    `method calls: ${methods.toPrecision(3)} ms`,
    `Operators take ${(operators / methods).toFixed(2)}x the time, as the median of ${TURNS} turns. The results are the same.`,
  ];
}
