export function check(a: any, b: any) {
  const isLess = a < b;
  if (isLess || !(a == b)) return a > b;
}

export function held(a: any, b: any) {
  const isLess = a < b;
  if (isLess ?? b) a = !isLess;
  isLess && b();
}
