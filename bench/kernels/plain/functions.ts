const clamp = (value: number, low: number, high: number): number =>
  value < low ? low : value > high ? high : value;
const lerp = (from: number, to: number, t: number): number => from + (to - from) * t;
const fade = (t: number): number => t * t * (3 - 2 * t);
const smoothstep = (low: number, high: number, value: number): number =>
  fade(clamp((value - low) / (high - low), 0, 1));
const dot = (a: number[], b: number[]): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

export function run(count: number): number {
  const [light, normal] = [
    [0.2, 0.5, 0.8],
    [0.1, 0.3, 0.9],
  ];
  let total = 0;
  for (let i = 0; i < count; i++) {
    const t = i / count;
    normal[0] = t;
    total += lerp(smoothstep(0.1, 0.9, t), dot(light, normal), fade(t));
  }
  return total;
}
export const input = 1000000;
