export const outside = (a: any) => a * a;
export function inside(a: any) {
  "use operators";
  return a * a;
}
