/** Choices that a seed repeats. */
function randomOf(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  const next = () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
  const pick = (...choices) => choices[Math.floor(next() * choices.length)];
  return { next, pick, chance: (odds) => next() < odds, run: (...ways) => pick(...ways)() };
}

module.exports = { randomOf };
