// A small project of three layers, and seeded edits that change how its untouched app must be compiled.
const fc = require("fast-check");
const { isLong, seed } = require("../../../support/mode");

const MONEY = `export class Money {
  constructor(readonly cents: number) {}
  [Symbol.add](other: Money): Money { return new Money(this.cents + other.cents); }
  [Symbol.multiply](k: number): Money { return new Money(this.cents * k); }
}
`;
const price = (text) =>
  `import { Money } from "./money";\nconst loose: any = new Money(7);\n${text}\nexport const unused = loose;\n`;
const stored = (value) =>
  price(`export let price = 1;\nfunction load(): void { price = ${value}; }\nload();`);

/** Pairs of a price that is a number and one that is not. The last pair has the same declarations. */
const PRICES = [
  [price("export const price = 250;"), price("export const price = new Money(250);")],
  [price("export const price: number = 3;"), price("export const price: any = loose;")],
  [price("export const price = loose.cents as number;"), price("export const price = new Money(2) * 2;")],
  [stored("5"), stored("loose * 2")],
];
const middles = (from) => [`export * from "${from}";`, `export { price } from "${from}";`];

/**
 * `folders` has the source folder of each layer, and `specifiers` how the middle and the app import the one below.
 * The edits turn the price from a number into a Money and back. Separate projects believe each other's declarations.
 */
function createEdits({ lib = "src", mid = "src", app = "src", fromLib = "./price", fromMid = "./far" } = {}) {
  const prices = lib === app ? PRICES : PRICES.slice(0, -1);
  const files = {
    [`${lib}/money.ts`]: MONEY,
    [`${lib}/price.ts`]: prices[0][0],
    [`${mid}/near.ts`]: middles(fromLib)[0],
    [`${mid}/far.ts`]: 'export * from "./near";',
    [`${app}/main.ts`]: `import { price } from "${fromMid}";\nexport const total = JSON.stringify(price + price);\n`,
  };
  const rounds = fc.sample(fc.noBias(fc.tuple(fc.nat(), fc.nat())), { seed, numRuns: isLong ? 12 : 3 });
  const edits = rounds.flatMap(([first, second], round) => {
    // A short run has the plainest kind and the subtlest.
    const [plain, overloaded] = prices.at([0, -1][round] ?? first % prices.length);
    const middle = { [`${mid}/near.ts`]: middles(fromLib)[second % 2] };
    return [
      ...(round ? [{ [`${lib}/price.ts`]: plain, ...middle }] : []),
      { [`${lib}/price.ts`]: overloaded },
    ];
  });
  return { files, edits };
}

module.exports = { createEdits };
