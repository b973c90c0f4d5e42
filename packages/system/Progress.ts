import { Worker } from "node:worker_threads";

/** How long a build has to have waited before it is told. */
const PATIENCE_MS = 2000;
/** After a pause this long, the next wait is that of another build. */
const PAUSE_MS = 1000;
const ERASE = "\x1b[K";

/** The slots of the memory that the two threads share. */
const [LOCK, IS_SHOWN, LENGTH, WAITED, SINCE] = [0, 1, 2, 3, 4];

/** The cursor stays at the start of the line. The other thread is given this function's text, so it stands alone. */
const lineOf = (phase: string, waited: number): string =>
  `\x1b[Ksymops: ${phase}, ${Math.floor(waited / 1000)} s\r`;

const THREAD = `
const { workerData: { slots, text, epoch } } = require("node:worker_threads");
setInterval(() => {
  if (Atomics.compareExchange(slots, ${LOCK}, 0, 1)) return;
  try {
    const waited = slots[${WAITED}] + ((Date.now() - epoch - slots[${SINCE}]) | 0);
    if (!slots[${LENGTH}] || waited < ${PATIENCE_MS}) return;
    const phase = Buffer.from(text.slice(0, slots[${LENGTH}]));
    require("node:fs").writeSync(2, (${String(lineOf)})(phase, waited));
    slots[${IS_SHOWN}] = 1;
  } finally {
    Atomics.store(slots, ${LOCK}, 0);
  }
}, 100);`;

/** A line on the terminal that says what a build is waiting for. The build blocks its thread, so a worker draws it. */
export class Progress {
  private readonly slots = new Int32Array(new SharedArrayBuffer(20));
  private readonly text = new Uint8Array(new SharedArrayBuffer(64));
  private readonly epoch = Date.now();

  private constructor() {
    const { slots, text, epoch } = this;
    const thread = new Worker(THREAD, {
      eval: true,
      execArgv: [],
      env: {},
      workerData: { slots, text, epoch },
    });
    // A build does not fail for want of this line.
    thread.on("error", () => {}).unref();
  }

  static onTerminal(): Progress | false {
    return !!process.stderr.isTTY && process.env.TERM !== "dumb" && new Progress();
  }

  /** With no phase, the wait is over for now, and the line is erased. */
  show(phase: string | undefined): void {
    const { slots } = this;
    while (Atomics.compareExchange(slots, LOCK, 0, 1));
    const now = (Date.now() - this.epoch) | 0;
    const elapsed = (now - slots[SINCE]) | 0;
    if (slots[LENGTH]) slots[WAITED] += elapsed;
    else if (elapsed > PAUSE_MS) slots[WAITED] = 0;
    slots[SINCE] = now;
    slots[LENGTH] = new TextEncoder().encodeInto(phase ?? "", this.text).written;
    // A bundler waits in many short turns, which the other thread would mostly miss.
    const isDue = !!phase && slots[WAITED] >= PATIENCE_MS;
    const wasShown = Atomics.exchange(slots, IS_SHOWN, Number(isDue));
    Atomics.store(slots, LOCK, 0);
    if (isDue || wasShown) process.stderr.write(isDue ? lineOf(phase, slots[WAITED]) : ERASE);
  }
}
