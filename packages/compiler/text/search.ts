/** The index of the last element whose key is not above `position`, or 0. */
export function lastAtOrBefore<E>(
  sorted: readonly E[],
  key: (element: E) => number,
  position: number,
): number {
  let [low, high] = [0, sorted.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (key(sorted[middle]) <= position) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The index of the first number that is not below `position`, or the length of the list. */
export function firstAtOrAfter(sorted: readonly number[], position: number): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < position) low = middle + 1;
    else high = middle;
  }
  return low;
}
