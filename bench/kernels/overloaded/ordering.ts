class Version {
  constructor(readonly major: number, readonly minor: number) {}
  [Symbol.compare](other: Version): number {
    return this.major - other.major || this.minor - other.minor;
  }
  [Symbol.equals](other: Version): boolean {
    return this.major === other.major && this.minor === other.minor;
  }
}

function search(sorted: Version[], wanted: Version): number {
  let [low, high] = [0, sorted.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    const isBelow = sorted[middle] < wanted; // by hand: const isBelow = sorted[middle].compare(wanted) < 0;
    if (isBelow) low = middle + 1;
    else high = middle;
  }
  return sorted[low] == wanted ? low : -1; // by hand: return sorted[low].equals(wanted) ? low : -1;
}

export function run(count: number): number {
  const sorted = Array.from({ length: 256 }, (_, i) => new Version(i >> 4, i & 15));
  let total = 0;
  for (let i = 0; i < count; i++) total += search(sorted, sorted[i & 255]);
  return total;
}
export const input = 100000;
