/** The index of the first element that passes a test which all later ones pass too, or the length of the list. */
export function firstIndexWhere<E>(sorted: readonly E[], test: (element: E) => boolean): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (test(sorted[middle])) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The index of the last element whose key is not above `position`, or 0. */
export function lastAtOrBefore<E>(
  sorted: readonly E[],
  key: (element: E) => number,
  position: number,
): number {
  return Math.max(0, firstIndexWhere(sorted, (each) => key(each) > position) - 1);
}
