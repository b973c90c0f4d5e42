function power(base: bigint, exponent: bigint, modulus: bigint): bigint {
  let result = 1n;
  while (exponent > 0n) {
    if (exponent & 1n) result = (result * base) % modulus;
    base = (base * base) % modulus;
    exponent >>= 1n;
  }
  return result;
}
const mix = (a: bigint, b: bigint, modulus: bigint): bigint => (a * b + a) % modulus;

export function run(rounds: number): string {
  let total = 1n;
  for (let round = 0; round < rounds; round++)
    total = mix(total, power(BigInt(round + 2), 1000003n, 998244353n), 1000000007n);
  return String(total);
}
export const input = 3000;
