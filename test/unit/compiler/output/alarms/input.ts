export class Money {
  constructor(readonly cents: number) {}
  [Symbol.negate](): Money {
    return new Money(-this.cents);
  }
}

export const label = (price: Money, count: number) => "$" + price + " for " + count;
export const after = (text: string, price: Money) => text + price;
