export function pick(list: any, at: any) {
  return at < 10 ? list[at + 1] : at & 7;
}
