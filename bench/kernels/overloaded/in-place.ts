class Tally {
  count = 0;
  sum = 0.5;
  [Symbol.addAssign](value: number): void {
    this.count++;
    this.sum += value;
  }
}

export function run(count: number): number {
  const bins = Array.from({ length: 16 }, () => new Tally());
  for (let i = 0; i < count; i++) {
    bins[i & 15] += i / count; // by hand: bins[i & 15].addAssign(i / count);
  }
  return bins[3].sum / bins[3].count;
}
export const input = 2000000;
