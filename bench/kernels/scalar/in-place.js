export function run(count) {
  const bins = Array.from({ length: 16 }, () => new Tally());
  for (let i = 0; i < count; i++) {
    const bin = bins[i & 15];
    bin.count++;
    bin.sum += i / count;
  }
  return bins[3].sum / bins[3].count;
}
