import "symops/collections"; // by hand:

function countShared(lists: number[][], known: Set<number>): number {
  let count = 0;
  for (let i = 1; i < lists.length; i++) {
    const both = lists[i - 1] + lists[i]; // by hand: const both = lists[i - 1].concat(lists[i]);
    count += (new Set(both) | known).size; // by hand: count += new Set([...new Set(both), ...known]).size;
  }
  return count;
}

export function run(rounds: number): number {
  const lists = Array.from({ length: 100 }, (_, i) => [i, i + 1, i % 7]);
  let total = 0;
  for (let round = 0; round < rounds; round++) total += countShared(lists, new Set([1, 2, round]));
  return total;
}
export const input = 30;
