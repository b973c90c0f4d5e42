export function check(a: any, b: any) {
  const isLess = a < b;
  if (isLess || !(a == b)) return a > b;
}
