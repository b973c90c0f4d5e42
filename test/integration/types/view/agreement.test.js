// What is refused or changed so that the types and the run time agree. test/fixtures/types has what is accepted.
const { tsconfig, typescriptProject } = require("../../../support/tsc");

const CLASSES = `import { NotImplemented } from "symops";
/** Syntax cannot tell what this takes, so it checks nothing. */
type Only<T> = NonNullable<T>;
export class Money {
  constructor(readonly cents: number) {}
  static of(cents: number) { return new Money(cents); }
  [Symbol.add](other: Only<Money>): Money { return Money.of(this.cents + other.cents); }
  [Symbol.subtract](other: Money): Money { return this.checked(other); }
  [Symbol.subtractAssign](_other: Only<[number]>): void {}
  [Symbol.coerce](cents: number): Money { return typeof cents === "number" ? new Money(cents) : NotImplemented; }
  [Symbol.equals](other: Only<Money>) { return other instanceof Money && other.cents === this.cents; }
  private checked(other: Money): Money { return other instanceof Money ? other : NotImplemented; }
}
export class Tax { rate = 1; [Symbol.reverseAdd](money: Money): Money { return money; } }
export class Column { [Symbol.equals](value: Only<number>) { return { sql: String(value) }; } }
export class Span { ms = 1; }
export class Day { [Symbol.add](span: Span) { return span.ms; } }
export class Rank { n = 1; [Symbol.compare](other: Rank): boolean { return this.n < other.n; } }
export class Two { [Symbol.add](a: Two, b: Two): Two { return b ?? a; } }
export class Static { n = 1; static [Symbol.add](a: Static, b: Static): Static { return b ?? a; } }
const minus = Symbol.for("minus"), plus = Symbol.add, { multiply } = Symbol;
class Base { [minus]() { return this; } [plus](other: Base) { return other; } [multiply](_: number) { return this; } [Symbol.for("/")](_: number) { return this; } }
export class Length extends Base {}
export class Choice<T> { [Symbol.equals](value: T) { return { sql: String(value) }; } }
export class Unit<U> { unit!: U; [Symbol.multiply](this: Unit<"m">, _: number) { return this; } [Symbol.negate](other: Unit<U>) { return other; } }
`;
const HEADER = `import { Choice, Column, Day, Length, Money, Rank, Static, Tax, Two, Unit } from "./classes";
declare let money: Money, later: Promise<Money>;
`;
const passedOver = (key, owner, given) =>
  `[Symbol.${key}] of '${owner}' is asked first, and would be given the '${given}' that it does not take. Its annotation cannot be checked at run time, so make it check its operand, and return NotImplemented`;

/** A line, and a part of its error. */
const LINES = [
  ['money + " due"', passedOver("add", "Money", "string")],
  ["money + 5", passedOver("add", "Money", "number")],
  ["money + new Tax()", passedOver("add", "Money", "Tax")],
  ["money -= money", passedOver("subtractAssign", "Money", "Money")],
  ["money == 5", passedOver("equals", "Money", "number")],
  ["new Column() == new Column()", passedOver("equals", "Column", "Column")],
  ["new Day() + { ms: 1 }", "'{ ms: number; }' only has the shape of that class"],
  ['new Day() + " due"'],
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
  ['new Choice<"a" | "b">() == "z"', `accepts '"a" | "b"' on its right, through [Symbol.equals].`],
  [
    'new Unit<"s">() * 2',
    `of 'Unit<"s">' can only be called on 'Unit<"m">', the type of its 'this' parameter.`,
  ],
  ['new Unit<"m">() * 2'],
  ['-new Unit<"m">()', `[Symbol.negate] of 'Unit<"m">' has a parameter. Remove it`],
  ["later + money", "Did you forget to use 'await'?"],
  ["later + later", "Did you forget to use 'await'?"],
  ["-new Length()", "Write the key as [Symbol.negate]."],
  ["new Length() + new Length()", "Write the key as [Symbol.add]."],
  ["new Length() * 2", "Write the key as [Symbol.multiply]."],
  ["new Length() / 2", "Write the key as [Symbol.divide]."],
];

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

  test("TypeScript's own errors get a hint where an operator is the cause", () => {
    const hintsIn = (main) => {
      const { stdout } = typescriptProject({ "src/main.ts": main }, { compiler }).tsc("--noEmit");
      return stdout.split(/^(?=\S)/m).map((error) => error.split("\n")[1].trim());
    };
    expect(
      hintsIn("export class A { [Symbol.mul]() {} [Symbol.minus]() {} [Symbol.observable]() {} }"),
    ).toEqual(["Did you mean [Symbol.multiply]?", "Did you mean [Symbol.subtract]?", ""]);
    const seed =
      "The seed of 'reduce' makes the total a 'number', which then meets a 'Sum'. Start from a 'Sum' instead.";
    expect(
      hintsIn(`export class Sum {
  [Symbol.add](other: Sum): Sum { return other instanceof Sum ? other : NotImplemented; }
  [Symbol.reverseAdd](_: number): Sum { return this; }
}
export const total = [new Sum()].reduce((sum, each) => sum + each, 0);`),
    ).toEqual(['Add: import { NotImplemented } from "symops";', seed]);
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
