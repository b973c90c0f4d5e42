// A program has ended when none of its timers is left.
const { setTimeout, setInterval, clearTimeout } = globalThis;
const pending = new Set<number>();

function clear(id: number): void {
  pending.delete(id);
  clearTimeout(id);
}

Object.assign(globalThis, {
  clearTimeout: clear,
  clearInterval: clear,
  setTimeout(run: (...values: unknown[]) => void, delay?: number, ...values: unknown[]): number {
    const id = setTimeout(() => (pending.delete(id), run(...values)), delay);
    pending.add(id);
    return id;
  },
  setInterval(...operands: Parameters<typeof setInterval>): number {
    const id = setInterval(...operands);
    pending.add(id);
    return id;
  },
});

export async function whenTimersEnd(): Promise<void> {
  do await new Promise((resolve) => setTimeout(resolve, 20));
  while (pending.size);
}
