// The stretches of work in which a build waits on symops. They are timed for `SYMOPS_PROFILE`, and a long wait is shown.
import { Progress } from "./Progress";

export type Phase =
  | "loading TypeScript"
  | "reading the project"
  | "reading the cache"
  | "writing the cache"
  | "finding operators"
  | "planning operators"
  | "checking types"
  | "typing operands"
  | "rewriting"
  | "emitting";

/** A watcher never exits, so it reports once it has been idle for this long. */
const IDLE_MS = 2000;

const isProfiled = !["", "0", undefined].includes(process.env.SYMOPS_PROFILE);
/** It starts with the first phase of work on types. A program that only runs under the loader has none. */
let progress: Progress | false | undefined;
const open: Phase[] = [];
const totals = new Map<Phase, { milliseconds: number; count: number }>();
let lastSwitch = 0;
let idle: NodeJS.Timeout | undefined;

/** Runs an action. Its time counts for this phase, less that of the phases inside it. */
export function during<R>(phase: Phase, action: () => R): R {
  if (phase !== "rewriting" && !phase.endsWith("the cache")) progress ??= Progress.onTerminal();
  if (!isProfiled && !progress) return action();
  if (!totals.has(phase)) totals.set(phase, { milliseconds: 0, count: 0 });
  totals.get(phase)!.count++;
  switchPhase(() => open.push(phase));
  try {
    return action();
  } finally {
    switchPhase(() => open.pop());
    if (isProfiled && !open.length) reportLater();
  }
}

function switchPhase(change: () => void): void {
  const now = performance.now();
  if (open.length) totals.get(open.at(-1)!)!.milliseconds += now - lastSwitch;
  lastSwitch = now;
  change();
  if (progress) progress.show(open.at(-1));
}

function reportLater(): void {
  if (!idle) process.once("exit", report);
  idle = idle?.refresh() ?? setTimeout(report, IDLE_MS).unref();
}

function report(): void {
  if (!totals.size) return;
  const rows = [...totals].sort(([, a], [, b]) => b.milliseconds - a.milliseconds);
  const sum = rows.reduce((total, [, { milliseconds }]) => total + milliseconds, 0);
  const line = (label: string, milliseconds: number): string =>
    `${milliseconds.toFixed(0).padStart(8)} ms  ${label}\n`;
  const lines = rows.map(([phase, { milliseconds, count }]) =>
    line(count > 1 ? `${phase}, ${count} times` : phase, milliseconds),
  );
  process.stderr.write(`symops: where the time went\n${lines.join("")}${line("in all", sum)}`);
  totals.clear();
}
