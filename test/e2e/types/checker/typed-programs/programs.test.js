const { isLong, seed } = require("../../../../support/mode");
const { createJudge } = require("./compare");

const seeds = Array.from({ length: isLong ? 12 : 1 }, (_, index) => seed + index);
const SIZE = { files: 4, size: 40 };

describe.each(seeds)("typed programs of seed %i", (seed) => {
  let judge;
  beforeAll(() => void (judge = createJudge(seed, SIZE)));

  test("the oracles have something to say", () => {
    const [values, types] = [Object.values(judge.values), Object.values(judge.types)];
    expect(values.filter((value) => value.endsWith("Error"))).toEqual([]);
    expect(types.filter(({ errors }) => errors.length).length).toBeGreaterThan(0);
    expect(types.filter(({ errors }) => errors.length).length).toBeLessThan(types.length / 4);
  });

  test.each(["tspc 5.9", "symops tsc 6", "symops tsc 7"])("%s agrees with them", (compiler) => {
    expect(judge(compiler).slice(0, 3)).toEqual([]);
  });
});
