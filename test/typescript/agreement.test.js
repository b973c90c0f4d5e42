// What is refused or changed so that the types and the run time agree. test/fixtures/types has what is accepted.
const { tsconfig, typescriptProject, VEC } = require("../support/tsc");

const CLASSES = `import { NotImplemented } from "symops";
export class Money {
  constructor(readonly cents: number) {}
  static of(cents: number) { return new Money(cents); }
  [Symbol.add](other: Money): Money { return Money.of(this.cents + other.cents); }
  [Symbol.subtract](other: Money): Money { return this.checked(other); }
  [Symbol.subtractAssign](_other: [number]): void {}
  [Symbol.coerce](cents: number): Money { return typeof cents === "number" ? new Money(cents) : NotImplemented; }
  [Symbol.equals](other: Money) { return other instanceof Money && other.cents === this.cents; }
  private checked(other: Money): Money { return other instanceof Money ? other : NotImplemented; }
}
export class Tax { rate = 1; [Symbol.reverseAdd](money: Money): Money { return money; } }
export class Column { [Symbol.equals](value: number) { return { sql: String(value) }; } }
export class Rank { n = 1; [Symbol.compare](other: Rank): boolean { return this.n < other.n; } }
export class Two { [Symbol.add](a: Two, b: Two): Two { return b ?? a; } }
export class Static { n = 1; static [Symbol.add](a: Static, b: Static): Static { return b ?? a; } }
const minus = Symbol.for("minus"), plus = Symbol.add, { multiply } = Symbol;
class Base { [minus]() { return this; } [plus](other: Base) { return other; } [multiply](_: number) { return this; } [Symbol.for("/")](_: number) { return this; } }
export class Length extends Base {}
`;
const HEADER = `import { Column, Length, Money, Rank, Static, Tax, Two } from "./classes";
declare let money: Money, later: Promise<Money>;
`;
const passedOver = (key, owner, given) =>
  `[Symbol.${key}] of '${owner}' is asked first, and would be given the '${given}' that it does not take. Make it check its operand, and return NotImplemented`;

/** A line, and a part of its error. */
const LINES = [
  ['money + " due"', passedOver("add", "Money", "string")],
  ["money + 5", passedOver("add", "Money", "number")],
  ["money + new Tax()", passedOver("add", "Money", "Tax")],
  ["money -= money", passedOver("subtractAssign", "Money", "Money")],
  ["money == 5", passedOver("equals", "Money", "number")],
  ["new Column() == new Column()", passedOver("equals", "Column", "Column")],
  ["5 + money"],
  ["money - 5"],
  ['"due " + money'],
  ["money == (new Tax() as object)"],
  [
    "new Rank() < new Rank()",
    "[Symbol.compare] of 'Rank' returns 'boolean'. It must return a number or a bigint",
  ],
  ["new Two() + new Two()", "[Symbol.add] of 'Two' has two parameters."],
  ["new Static() + new Static()", "[Symbol.add] of 'Static' is static."],
  ['new Static() + "text"'],
  ["later + money", "Did you forget to use 'await'?"],
  ["later + later", "Did you forget to use 'await'?"],
  ["-new Length()", "Write the key as [Symbol.negate]."],
  ["new Length() + new Length()", "Write the key as [Symbol.add]."],
  ["new Length() * 2", "Write the key as [Symbol.multiply]."],
  ["new Length() / 2", "Write the key as [Symbol.divide]."],
];

const PLAIN = `import { anything, Order, rows } from "./tainted";
export class Counter { count = 0; next() { return ++this.count * 2; } }
export function plain(order: Order, box: { held: number | Order }, value: number | Order, maybe?: number) {
  const line = { total: anything * 2, count: 3 }, [, second] = [anything, 2];
  const totals = rows.map((row) => row.price), sizes = [1, 2].map((n) => n * 2);
  totals.forEach((_, index) => console.log(index + 1));
  if (typeof box.held === "number") console.log(box.held * 3);
  console.log(line.count * 4, order.count * 5, totals.length * 6, Math.round(line.total) * 7, sizes.reduce((a, b) => a + b) * 8);
  if (typeof value === "number" && maybe) console.log(value * maybe, new Counter().next() * 9);
  return [second, rows.map((row) => ({ price: row.price, n: 1 }))[0].n * 10];
}
`;

describe.each(["tspc 5.9", "tspc 6", "symops tsc 7"])("%s", (compiler) => {
  test("a route that the run time does not take, and a method that is not seen, are errors with a cure", () => {
    const main = HEADER + LINES.map(([line]) => `void (${line});\n`).join("");
    const { stdout } = typescriptProject(
      { "src/classes.ts": CLASSES, "src/main.ts": main },
      { compiler },
    ).tsc("--noEmit");
    const errors = stdout.split(/^(?=\S)/m);
    const errorOf = (index) =>
      errors.find((each) => each.startsWith(`src/main.ts(${index + 3},7): error TS2365`));
    expect(LINES.map(([line], index) => [line, errorOf(index)])).toEqual(
      LINES.map(([line, part]) => [line, part && expect.stringContaining(part)]),
    );
    expect(errors.length).toBe(LINES.filter(([, part]) => part).length);
  });

  test.each([
    ["can overload", VEC],
    ["cannot", "export {};"],
  ])("in a program that %s, only what may be false is rewritten", (_, vec) => {
    const project = typescriptProject(
      {
        "tsconfig.json": tsconfig({ types: ["node"] }),
        "src/vec.ts": vec,
        "src/tainted.ts": `export const anything = JSON.parse("{}"), rows = [anything].map((row) => ({ price: row * 2 }));
export class Order { total = anything * 2; count = 1; }
export const next = () => rows[0].price + 1;`,
        "src/plain.ts": PLAIN,
      },
      { compiler },
    ).build();
    expect(project.read("out/plain.js").match(/_\$\w+ = _\$symops\.\w+/g)).toEqual([
      "_$multiply = _$symops.multiply",
    ]);
    const operations = [
      "++this.count * 2",
      "n * 2",
      "index + 1",
      "box.held * 3",
      "line.count * 4",
      "order.count * 5",
      "totals.length * 6",
      "(line.total) * 7",
      "a + b) * 8",
      "(value * maybe",
      "next() * 9",
      "[0].n * 10",
    ];
    expect(operations.filter((each) => !project.read("out/plain.js").includes(each))).toEqual([]);
    expect(project.read("out/tainted.js")).toContain("_$add");
  });

  test("declarations that name a key compile under plain tsc", () => {
    const method = "[Symbol.add](other: this) { return other; }";
    const sources = {
      "named.ts": `import { NotImplemented } from "symops";\nexport class A { ${method} no = NotImplemented; }`,
      "unimported.mts": `export class B { ${method} }`,
      "script.ts": `class C { ${method} }`,
    };
    const files = Object.fromEntries(Object.entries(sources).map(([name, text]) => [`src/${name}`, text]));
    const config = tsconfig({ declaration: true, declarationMap: true, moduleDetection: "legacy" });
    const project = typescriptProject({ ...files, "tsconfig.json": config }, { compiler }).build();
    for (const name of Object.keys(sources)) {
      const declarations = `out/${name.replace(".", ".d.")}`;
      const compilerOptions = {
        module: "nodenext",
        lib: ["es2022"],
        types: [],
        noEmit: true,
        skipDefaultLibCheck: true,
      };
      project.write({ "plain.json": { compilerOptions, files: [declarations] } });
      expect(project.node(project.bin("tsc"), "-p", "plain.json").output).toBe("");
      expect(project.read(declarations)).toMatch(/\n\/\/# sourceMappingURL=\S+\s*$/);
    }
  });
});
