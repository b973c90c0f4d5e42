export function escapeTime(c, limit) {
  let { re, im } = c;
  let steps = 0;
  while (steps < limit && re * re + im * im <= 4) {
    const next = re * re - im * im + c.re;
    im = re * im + im * re + c.im;
    re = next;
    steps++;
  }
  return steps;
}
