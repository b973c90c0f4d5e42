// An invoice that is right to the cent, with decimal.js.
import Decimal from "decimal.js";
import "symops/decimal.js";

const lines = [
  { item: "Cable, by the metre", quantity: 3, price: "1.005" },
  { item: "Router", quantity: 2, price: "89.99" },
  { item: "Labour, by the hour", quantity: 1.5, price: "64.35" },
];

const toCents = (amount) => amount.toDecimalPlaces(2, Decimal.ROUND_HALF_UP);
const print = (label, amount) => console.log(label.padEnd(24) + amount.toFixed(2).padStart(8));

let subtotal = new Decimal(0);
for (const { item, quantity, price } of lines) {
  const amount = toCents(quantity * new Decimal(price));
  print(item, amount);
  subtotal += amount;
}

const discount = toCents(subtotal >= 250 ? (subtotal * 5) / 100 : new Decimal(0));
const tax = toCents((subtotal - discount) * 0.19);

print("Subtotal", subtotal);
print("Discount, 5%", -discount);
print("Tax, 19%", tax);
print("Total", subtotal - discount + tax);

console.log(`With plain numbers the cable would cost ${(3 * 1.005).toFixed(2)}.`);
