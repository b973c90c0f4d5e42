export function search(sorted, wanted) {
  let [low, high] = [0, sorted.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    const { major, minor } = sorted[middle];
    if ((major - wanted.major || minor - wanted.minor) < 0) low = middle + 1;
    else high = middle;
  }
  return sorted[low].major === wanted.major && sorted[low].minor === wanted.minor ? low : -1;
}
