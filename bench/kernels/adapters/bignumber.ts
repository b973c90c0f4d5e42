import BigNumber from "bignumber.js";
import "symops/bignumber.js"; // by hand:

function payOut(stakes: BigNumber[], rate: BigNumber, fee: BigNumber): BigNumber {
  let paid = stakes[0];
  for (const stake of stakes) {
    const reward = stake * rate + 1; // by hand: const reward = stake.times(rate).plus(1);
    if (reward > fee) paid += reward - fee; // by hand: if (reward.gt(fee)) paid = paid.plus(reward.minus(fee));
  }
  return paid;
}

export function runWith(Type: typeof BigNumber, rounds: number): string {
  const stakes = Array.from({ length: 100 }, (_, i) => new Type(i + 0.25));
  const [rate, fee] = [new Type("1.5"), new Type(20)];
  let paid = fee;
  for (let round = 0; round < rounds; round++) paid = payOut(stakes, rate, fee);
  return paid.toFixed();
}

export const run = (rounds: number): string => runWith(BigNumber, rounds);
export const input = 50;
