// Runs the code in docs/adapters.md and docs/library-authors.md.
const { babel } = require("../../support/babel");
const { blocksOf } = require("../../support/pages");
const { createProject } = require("../../support/project");

const blocks = (page, language) =>
  blocksOf(`docs/${page}`)
    .filter((block) => block.language === language)
    .map(({ text }) => text);

const fraction = blocks("adapters.md", "js").find((block) => block.includes("Fraction"));
const [length] = blocks("library-authors.md", "js");

const FRACTION = `
export class Fraction {
  constructor(n, d = 1) { this.n = n; this.d = d; }
  add(o) { return new Fraction(this.n * o.d + o.n * this.d, this.d * o.d); }
  sub(o) { return this.add(o.neg()); }
  mul(o) { return new Fraction(this.n * o.n, this.d * o.d); }
  div(o) { return this.mul(new Fraction(o.d, o.n)); }
  neg() { return new Fraction(-this.n, this.d); }
  equals(o) { return this.compare(o) === 0; }
  compare(o) { return this.sub(o).n; }
  toString() { return this.n + "/" + this.d; }
}`;
const FRACTION_TYPES = `
export declare class Fraction {
  constructor(n: number, d?: number);
  ${["add", "sub", "mul", "div"].map((name) => `${name}(other: Fraction): Fraction;`).join("\n")}
  neg(): Fraction;
  equals(other: Fraction): boolean;
  compare(other: Fraction): number;
}`;

let project;
beforeAll(() => {
  project = createProject({
    "package.json": { type: "module" },
    "src/fraction.js": FRACTION,
    "src/adapted.js": fraction,
    "node_modules/length/package.json": { type: "module", main: "index.js" },
    "node_modules/length/index.js": length,
    "node_modules/length/index.d.ts": blocks("library-authors.md", "ts")[0],
    "src/user.js":
      'import { Length } from "length"; console.log((2 * new Length(3) + new Length(1)).metres);',
  });
  babel(project, { plugins: ["symops/babel"] });
});

test("the adapted class prints what its comment says", () => {
  expect(project.run("out/adapted.js")).toBe(/; \/\/ (.+\n)/.exec(fraction)[1]);
});

test("the helper's example is ten lines", () => {
  expect(fraction.trim().split("\n").length).toBeLessThanOrEqual(10);
});

test("a library that does not depend on symops has operators", () => {
  expect(project.run("out/user.js")).toBe("7\n");
});

test("the declarations type the operators", () => {
  const plugins = [{ transform: "symops/typescript", transformProgram: true }];
  const compilerOptions = {
    strict: true,
    noEmit: true,
    module: "nodenext",
    lib: ["es2022"],
    types: [],
    plugins,
  };
  project.write({
    "tsconfig.json": { compilerOptions },
    "fraction.d.ts": FRACTION_TYPES,
    "adapted.ts": `${fraction}
      declare const console: { log(text: string): void };
      // @ts-expect-error no such method
      adapt(Fraction, { "+": "plus" });`,
    "user.ts": `
      import { Length } from "length";
      export const total: Length = 2 * new Length(3) + new Length(1);
      // @ts-expect-error no Length + number
      total + 1;`,
  });
  expect(project.node(project.bin("tspc")).output).toBe("");
});
