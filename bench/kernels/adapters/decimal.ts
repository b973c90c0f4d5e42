import { Decimal } from "decimal.js";
import "symops/decimal.js"; // by hand:

function bill(prices: Decimal[], discount: Decimal, limit: Decimal): Decimal {
  let total = prices[0];
  for (const price of prices) {
    const net = price * 3 - discount; // by hand: const net = price.times(3).minus(discount);
    if (net < limit) total = total + net; // by hand: if (net.lt(limit)) total = total.plus(net);
  }
  return total;
}

export function run(rounds: number): string {
  const prices = Array.from({ length: 100 }, (_, i) => new Decimal(i + 0.25));
  let text = "";
  for (let round = 0; round < rounds; round++)
    text = bill(prices, new Decimal("0.5"), new Decimal(250)).toString();
  return text;
}
export const input = 50;
