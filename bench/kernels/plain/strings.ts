const words = Array.from({ length: 2000 }, (_, i) => ((i * 7919) % 2003).toString(36));

function join(list: string[], separator: string, pivot: string): number {
  let text = list[0];
  let early = 0;
  for (let i = 1; i < list.length; i++) {
    text += separator + list[i];
    if (list[i] < pivot || list[i] == list[i - 1]) early++;
  }
  return text.length + early;
}

export function run(rounds: number): number {
  let total = 0;
  for (let round = 0; round < rounds; round++) total += join(words, ", ", words[round]);
  return total;
}
export const input = 100;
