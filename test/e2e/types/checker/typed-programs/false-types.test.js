const { isLong, seed } = require("../../../../support/mode");
const { createValueJudge } = require("./compare");

const seeds = Array.from({ length: isLong ? 40 : 1 }, (_, index) => seed + index);

describe.each(seeds)("500 programs with false types, of seed %i", (seed) => {
  let judge;
  beforeAll(() => void (judge = createValueJudge(seed, 500)));

  test("through Babel, each gives an amount or a number", () => {
    const values = Object.values(judge.values);
    expect(values.filter((value) => !/^(\[ )?(Amount { n: -?\d+ }|-?\d+)( ])?$/.test(value))).toEqual([]);
    expect(values.filter((value) => value.includes("Amount")).length).toBeGreaterThan(values.length / 2);
  });

  test.each(["tspc 5.9", "symops tsc 7"])("%s gives the same", (compiler) => {
    expect(judge(compiler).slice(0, 3)).toEqual([]);
  });
});
