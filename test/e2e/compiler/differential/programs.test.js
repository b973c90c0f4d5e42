const { compare } = require("./compare");
const { isLong, seed } = require("../../../support/mode");

const variants = {
  Babel: { host: "babel" },
  "Babel, in every form": { host: "babel", forced: true },
  "Babel, with every expression then moved into a closure": { host: "babel", forced: true, closures: true },
  "symops/transpile, in every form": { host: "transpile", forced: true },
  oxc: { host: "oxc" },
  "oxc, in every form": { host: "oxc", forced: true },
  tspc: { host: "tspc" },
};
const suites = [
  // The model has to agree with the engine too, before it judges anything.
  [
    "with no overloads, equal the engine",
    { unmatched: "native" },
    { ...variants, "the model": { host: "model" } },
  ],
  ["with overloads, equal the model", { unmatched: "throw", overloads: true }, variants],
  [
    'with overloads and unmatched: "native", equal the model',
    { unmatched: "native", overloads: true },
    isLong ? variants : { "Babel, in every form": variants["Babel, in every form"] },
  ],
];
const seeds = Array.from({ length: isLong ? 6 : 1 }, (_, index) => seed + index);

describe.each(seeds)("programs of seed %i", (seed) => {
  describe.each(suites)("%s", (_, suite, hosts) => {
    let results;
    beforeAll(() => {
      results = compare({ ...suite, seed, count: isLong ? 300 : 120 }, Object.values(hosts));
    });
    test.each(Object.keys(hosts).map((name, index) => [name, index]))("through %s", (_, index) => {
      expect(results[index]).toEqual({ differing: 0, shortest: [] });
    });
  });
});
