export function run(count) {
  const moments = Array.from({ length: 64 }, (_, i) => new Moment(i * 1000.5));
  for (let i = 0; i < count; i++) {
    const [from, to] = [moments[i & 63], moments[(i + 7) & 63]];
    moments[i & 63] = new Moment(from.ms + (to.ms - from.ms) * 0.001);
  }
  return moments[5].ms;
}
