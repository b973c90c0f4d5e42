// A project whose files each have several versions, and seeded edits that switch one at a time.
const fs = require("node:fs");
const path = require("node:path");
const fc = require("fast-check");

/** A file is one choice from each list, and starts with the first of each. */
const combine = (...lists) => ({ lists });

const money = (sum, more = "") => `import "symops";
export class Money {
  constructor(readonly cents: number) {}
  [Symbol.add](other: Money): Money { return new Money(${sum}); }
  [Symbol.multiply](k: number): Money { return new Money(this.cents * k); }${more}
}`;
const COMPILER_OPTIONS = {
  target: "es2022",
  lib: ["es2020"],
  module: "nodenext",
  types: [],
  skipLibCheck: true,
  declaration: true,
  rootDir: "src",
  outDir: "out",
  plugins: [{ transform: "symops/typescript", transformProgram: true }],
};
const tsconfig = (strict) =>
  JSON.stringify({ compilerOptions: { ...COMPILER_OPTIONS, strict }, include: ["src"] });

/** `null` is for a file that is not there. */
const FILES = {
  "src/money.ts": combine([
    money("this.cents + other.cents"),
    money("other.cents + this.cents + 1"),
    money("this.cents + other.cents", "\n  [Symbol.reverseMultiply](k: number): number { return k; }"),
  ]),
  "src/price.ts": combine(
    ['import { Money } from "./money";\nconst loose: any = new Money(7);'],
    [
      "export const price = new Money(1) * 2;",
      "export const price = new Money(1) * 3;",
      "export const price = new Money(1) + loose;",
      "export const price = 250;",
      "export const price = Number(1) * 2;",
      "export const price = [Number(1)][0];",
      "export const price = loose * 2;",
      "export const price: number = 3;",
      "export const price: any = loose;",
      "export let price = 1;\nexport function load(): void { price = 5; }",
      "export let price = 1;\nexport function load(): void { price = loose * 2; }",
    ],
    ["export type Amount = number;", "export type Amount = Money;", "export type Amount = any;"],
    [
      "export enum Rate { Low = 1 }",
      "export const enum Rate { Low = 1 }",
      "export const enum Rate { Low = 2 }",
    ],
    ["", "// A comment", "export const unused = 1;", "String(price);"],
  ),
  "src/barrel.ts": combine([
    'export * from "./price";',
    'export { price, Rate, type Amount } from "./price";',
    'import { price as given } from "./price";\nexport const price = given;\nexport * from "./price";',
    'import * as all from "./price";\nexport const price = all.price;\nexport * from "./price";',
  ]),
  "src/order.ts": combine(
    ['import { type Amount, price as each } from "./barrel";\nexport const count: number = 2;'],
    ["export interface Order { due: Amount }", "export interface Order { due: number; paid?: Amount }"],
    ["export const pair = each + each;", "export const pair = 2;", "export const pair = [each][0];"],
    [
      "export function check(): void {}",
      "export function check(): void { const n: number = each; }",
      "export function check(): void {\n// @ts-ignore\n}",
    ],
    [
      "export const shared: { it?: number } = {};",
      "export function shared() {}\nshared.it = each;",
      "export const shared = { it: each };",
    ],
  ),
  // A class whose field another file writes, and a constant that is copied from it
  "src/cart.ts": combine(["export class Cart { total = 0; }"]),
  "src/saved.ts": combine(["export const saved: number = 5;", "export const saved: any = 5;"]),
  "src/state.ts": combine([
    `import { Cart } from "./cart";\nimport { saved } from "./saved";\nconst cart: Cart = new Cart();
function restore(): void { cart.total = saved; }\nrestore();\nexport const due = cart.total;`,
  ]),
  // A module that is passed on whole, under names that its users never spell
  "src/rates.cts": combine(
    ['import { Money } from "./money";\nexport const unused = Money;'],
    [
      "export const levy: number = 5;",
      "export const levy: Money = new Money(5);",
      "export const levy: any = 5;",
    ],
  ),
  "src/settings.mts": combine([
    'import rates from "./rates.cjs";\nexport const settings = rates;',
    'import * as renamed from "./rates.cjs";\nexport { renamed as settings };',
    'export * as settings from "./rates.cjs";',
  ]),
  "src/bill.mts": combine([
    `import { settings } from "./settings.mjs";\nimport { due } from "./state.js";
export const bill = (): unknown => [due + 1, settings.levy * 2];`,
  ]),
  "src/plain.ts": combine(["export class Plain { constructor(readonly n: number) {} }"]),
  "src/rule.ts": combine([
    "export {};",
    `import { defineOperator } from "symops";\nimport { Plain } from "./plain";
defineOperator("+", Plain, Plain, (a, b) => new Plain(a.n + b.n));`,
  ]),
  "src/tax/index.ts": combine(["export const tax: number = 1;"]),
  "src/tax.ts": combine([null, "export const tax: any = 1;"]),
  "src/more.d.ts": combine([null, "interface Ambient { it: any }"]),
  "src/ambient.d.ts": combine(["interface Ambient extends Base {}\ninterface Base { it: number }"]),
  "src/counts.ts": combine([
    'import { count } from "./order";\nexport const twice = (): unknown => count * count;',
  ]),
  "src/far.ts": combine(
    ['import { type Order, pair, shared } from "./order";'],
    ["export const owed = (order: Order) => order.due + order.due;"],
    ["export const four = () => pair + pair;\nexport const both = () => shared.it! * 2;"],
  ),
  "src/main.ts": combine(
    ['import { price, Rate } from "./barrel";\nimport { tax } from "./tax";\nimport { fee } from "fees";'],
    ["export const sum = () => price + price;", "export const sum = (): unknown => 2 * price + price;"],
    ["export const rest = (row: Ambient) => [tax * 2, fee * 2, row.it * 2, Rate.Low];"],
  ),
  "node_modules/fees/package.json": combine(['{ "types": "exact.d.ts" }', '{ "types": "loose.d.ts" }']),
  "node_modules/fees/exact.d.ts": combine(["export const fee: number;", "export const fee: number | any;"]),
  "node_modules/fees/loose.d.ts": combine(["export const fee: any;"]),
  "package.json": combine(["{}", '{ "type": "commonjs" }']),
  "symops.config.json": combine([null, '{ "unmatched": "native" }']),
  "tsconfig.json": combine([tsconfig(true), tsconfig(false)]),
};

/** A list with many choices is edited the more often. */
const SLOTS = Object.entries(FILES).flatMap(([file, { lists }]) =>
  lists.flatMap((list, slot) => list.slice(1).map(() => ({ file, slot }))),
);

/** Edits that few random runs would come to, as a file, a list of it and a choice. Each reaches a file in a way of its own. */
const SUBTLE = [
  // A type error in a body, which comes from that body and goes from upstream
  ["src/order.ts", 3, 1],
  ["src/price.ts", 1, 4],
  // A constant that keeps its type, and is no longer believed
  ["src/price.ts", 1, 5],
  // A property that a function is given
  ["src/order.ts", 2, 1],
  ["src/order.ts", 4, 1],
  ["src/price.ts", 1, 0],
  // A file that is found before another, and one that nothing imports
  ["src/tax.ts", 0, 1],
  ["src/more.d.ts", 0, 1],
  // A value that is written to a field, and an export of a module that is passed on whole
  ["src/saved.ts", 0, 1],
  ["src/rates.cts", 1, 1],
];

/** Writes the project into a folder, and then makes each edit. It yields what it has written. */
function* changeProject(dir, seed, count) {
  const chosen = Object.fromEntries(
    Object.entries(FILES).map(([file, { lists }]) => [file, lists.map(() => 0)]),
  );
  const write = (file) => {
    const parts = FILES[file].lists.map((list, slot) => list[chosen[file][slot]]);
    fs.mkdirSync(path.dirname(path.join(dir, file)), { recursive: true });
    if (parts[0] === null) fs.rmSync(path.join(dir, file), { force: true });
    else fs.writeFileSync(path.join(dir, file), parts.join("\n"));
  };
  Object.keys(FILES).forEach(write);
  yield "the start";
  const draws = fc.sample(fc.noBias(fc.tuple(fc.nat(), fc.nat())), { seed, numRuns: count });
  const edit = (file, slot, choice) => {
    chosen[file][slot] = choice;
    write(file);
    return `with seed ${seed}, in ${file}: ${FILES[file].lists[slot][choice]}`;
  };
  for (const each of SUBTLE.slice(0, count)) yield edit(...each);
  for (const [first, second] of draws.slice(SUBTLE.length)) {
    const { file, slot } = SLOTS[first % SLOTS.length];
    const { length } = FILES[file].lists[slot];
    yield edit(file, slot, (chosen[file][slot] + 1 + (second % (length - 1))) % length);
  }
}

const SOURCES = ["money", "price", "barrel", "order", "plain", "rule", "counts", "far", "main"]
  .map((name) => `src/${name}.ts`)
  .concat("src/bill.mts");

module.exports = { changeProject, SOURCES };
