import Big from "big.js";
import "symops/big.js"; // by hand:

function bill(prices: Big[], discount: Big, limit: Big): Big {
  let total = prices[0];
  for (const price of prices) {
    const net = price * 3 - discount; // by hand: const net = price.times(3).minus(discount);
    if (net < limit) total = total + net; // by hand: if (net.lt(limit)) total = total.plus(net);
  }
  return total;
}

export function run(rounds: number): string {
  const prices = Array.from({ length: 100 }, (_, i) => new Big(i + 0.25));
  let text = "";
  for (let round = 0; round < rounds; round++) text = bill(prices, new Big("0.5"), new Big(250)).toString();
  return text;
}
export const input = 50;
