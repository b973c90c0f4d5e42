function escapeTime(re: number, im: number, limit: number): number {
  let [x, y] = [re, im];
  let steps = 0;
  while (steps < limit && x * x + y * y <= 4) {
    const next = x * x - y * y + re;
    y = 2 * x * y + im;
    x = next;
    steps++;
  }
  return steps;
}

export function run(size: number): number {
  let total = 0;
  for (let row = 0; row < size; row++) {
    for (let column = 0; column < size; column++)
      total += escapeTime((3 * column) / size - 2, (2 * row) / size - 1, 100);
  }
  return total;
}
export const input = 200;
