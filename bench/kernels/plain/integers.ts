function checksum(bytes: Uint8Array, table: Int32Array, seed: number): number {
  let crc = ~seed;
  let mixed = seed;
  for (let i = 0; i < bytes.length; i++) {
    crc = table[(crc ^ bytes[i]) & 0xff] ^ (crc >>> 8);
    mixed = (((mixed << 5) - mixed + bytes[i]) | 0) ^ (mixed >>> 7);
  }
  return ~crc ^ mixed;
}

const table = Int32Array.from({ length: 256 }, (_, value) => {
  for (let bit = 0; bit < 8; bit++) value = value & 1 ? 0xedb88320 ^ (value >>> 1) : value >>> 1;
  return value;
});
const bytes = Uint8Array.from({ length: 20000 }, (_, i) => i * 31);

export function run(rounds: number): number {
  let result = 0;
  for (let round = 0; round < rounds; round++) result = checksum(bytes, table, result);
  return result;
}
export const input = 50;
