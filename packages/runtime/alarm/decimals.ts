// In a bundle, the alarm cannot tell an uncompiled `price + 1` from `"$" + price`. A decimal then converts so that both are right.

/** What stands for the text of a decimal: under the hint "default" in `+`, and under "number" in `<` or `BigInt`. */
export function asNumber(text: string, hint: unknown): number | string {
  "use native operators";
  const number = Number(text);
  // The number serves both `price + 1` and `"$" + price`, if it is spelt the same.
  if (String(number) === text && Math.abs(number) <= Number.MAX_SAFE_INTEGER) return number;
  return hint === "number" ? sortingSpace(number) + text : text;
}

/**
 * `BigInt` and `Intl.NumberFormat` need every digit, so a long decimal must stay text. They skip the white space before
 * it, and `<` does not. So that space spells the number's bits, in tabs and blanks, and texts sort as their numbers do.
 */
function sortingSpace(number: number): string {
  "use native operators";
  const [bits] = new BigUint64Array(Float64Array.of(Math.abs(number)).buffer);
  const [zero, one] = number < 0 ? " \t" : "\t ";
  return `1${bits.toString(2).padStart(64, "0")}`.replace(/./g, (bit) => (bit === "1" ? one : zero));
}
