export function scale(a: any, k: any, box: any) {
  return box.value * k + a;
}
export const joined = (a: any, f: any) => a * a + f();
