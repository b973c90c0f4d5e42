export function check(a, b) {
  const isLess = a < b;
  if (isLess || !(a == b)) return a > b;
}
