function multiply(a: Float64Array, b: Float64Array, out: Float64Array, n: number): void {
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < n; j++) {
      let sum = 0;
      for (let k = 0; k < n; k++) sum += a[i * n + k] * b[k * n + j];
      out[i * n + j] = sum;
    }
  }
}

function sort(list: Float64Array, low: number, high: number): void {
  if (low >= high) return;
  const pivot = list[(low + high) >> 1];
  let [i, j] = [low, high];
  while (i <= j) {
    while (list[i] < pivot) i++;
    while (list[j] > pivot) j--;
    if (i > j) break;
    const held = list[i];
    list[i++] = list[j];
    list[j--] = held;
  }
  sort(list, low, j);
  sort(list, i, high);
}

export function run(n: number): number {
  const a = Float64Array.from({ length: n * n }, (_, i) => Math.sin(i));
  const out = new Float64Array(n * n);
  multiply(a, a, out, n);
  sort(out, 0, out.length - 1);
  return out[n];
}
export const input = 140;
