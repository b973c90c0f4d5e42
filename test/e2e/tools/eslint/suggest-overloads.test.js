const { lintedProject } = require("../../../support/eslint");

const FILES = {
  "src/vec.ts": `/** A vector. */
export class Vec {
  constructor(public x: number) {}
  add(o: Vec, dest?: Vec): Vec { const result = dest ?? new Vec(0); result.x = this.x + o.x; return result; }
  sub(o: { x: number }) { return new Vec(this.x - o.x); }
  scale(k: number): Vec;
  scale(k: Vec): Vec;
  scale(k: Vec | number): Vec { return new Vec(this.x * (typeof k === "number" ? k : k.x)); }
  negate(): Vec { return new Vec(-this.x); }
  div(k: number): Vec { this.set(this.x / k); return this; }
  mod(o: Vec): Vec { o.x %= this.x; return o; }
  pow(k: number, n: number): Vec { return new Vec(k ** n); }
  equals(o: Vec, tolerance = 0.1): boolean { return this.x - o.x < tolerance; }
  eq(o: Vec): boolean { return Math.abs(this.x - o.x) < 1e-9; }
  private set(x: number): void { this.x = x; }
  tag = 1
}
`,
  "src/matrix.ts": `import { Vec as V } from './vec';\r
const NotImplemented = 1;\r
export default class Matrix {\r
\tconstructor(readonly k: number) {}\r
\tmultiply(v: V): V;\r
\tmultiply(m: Matrix): Matrix;\r
\tmultiply(o: V | Matrix) { return o instanceof V ? new V(o.x * this.k) : new Matrix(o.k * this.k * NotImplemented); } // both\r
}\r
`,
  "src/unit.ts": `import { type Add } from "symops";
import type { Vec } from "./vec";
export type Addable = Add<1, 1>;
export class Unit<U extends string> {
  constructor(readonly unit: U, readonly n = 1) {}
  plus(o: Unit<U> | Vec | string): Unit<U> { return new Unit(this.unit, this.n + (o instanceof Unit ? o.n : 0)); }
  times<V extends string>(o: Unit<V>, n?: number): Unit<\`\${U}\${V}\`> { return new Unit(\`\${this.unit}\${o.unit}\`, n); }
  equals(o: unknown): boolean { return o instanceof Unit && o.n === this.n; }
  compareTo(o: Unit<U>): number { return this.n - o.n; }
}
`,
  "src/money.js": `"use strict";
class Money {
  /** @param {number} cents */
  constructor(cents) { this.cents = cents; }
  /** @param {Money} other */
  plus(other) { return new Money(this.cents + other.cents); }
  /** @param {number} k */
  times(k) { return new Money(this.cents * k); }
}
module.exports = { Money };
`,
  "src/others.ts": `export class Bag { items: number[] = []; add(n: number): Bag { this.items.push(n); return this; } }
export class Log { add(n: number): void {} async sub(n: number) { return this; } static mul(n: number) { return new Log(); } }
export class Name { equals(o: Name): boolean { return o === this; } }
export class Mixed { x = 1; add(o: Mixed): Mixed { return Object.assign(this, o); } protected sub(o: Mixed) { return o; } }
`,
};

const program = (results) => `import Matrix from "./matrix";
import { Money } from "./money";
import { Unit } from "./unit";
import { Vec } from "./vec";
declare const console: { log(text: string): void };
const v = new Vec(1), w = new Vec(2), m = new Matrix(3), u = new Unit("m"), cash = new Money(5);
export const results = [${results}] as const;
console.log(JSON.stringify(results));
`;

const CALLS = `v.add(w).sub(v).scale(2).scale(w.negate()), m.multiply(m).multiply(v),
  u.plus(u).times(new Unit("s")), u.equals(u), u.compareTo(u) < 0, cash.plus(cash).times(2)`;
const OPERATORS = `(v + w - v) * 2 * -w, m * m * v,
  (u + u) * new Unit("s"), u == u, u < u, (cash + cash) * 2`;

test("the suggested methods compile, pass the other rules, and let the calls become operators", () => {
  const files = { ...FILES, "src/main.ts": program(CALLS) };
  const project = lintedProject(["suggest-overloads", "prefer-operators"], files, { checkJs: true });
  const before = project.observe();

  const offered = {};
  for (const [file, messages] of Object.entries(project.lint("--fix", "src"))) {
    for (const { suggestions } of messages) {
      const [{ desc, fix }] = suggestions;
      offered[file] = desc.match(/(?<=Symbol\.)\w+/g).join(" ");
      const text = project.read(file);
      expect(text).toBe(FILES[file]);
      project.write({ [file]: text.slice(0, fix.range[0]) + fix.text + text.slice(fix.range[1]) });
    }
  }
  expect(offered).toEqual({
    "src/matrix.ts": "multiply",
    "src/money.js": "add multiply reverseMultiply",
    "src/unit.ts": "add multiply equals compare",
    "src/vec.ts": "add subtract multiply reverseMultiply negate",
  });
  expect(project.read("src/vec.ts")).toMatch(/^import "symops";\n\n\/\*\* A vector/);
  expect(project.read("src/matrix.ts")).toContain(
    [
      "// both",
      "",
      "\t[Symbol.multiply](other: V): V;",
      "\t[Symbol.multiply](other: Matrix): Matrix;",
      "\t[Symbol.multiply](other: V | Matrix): V | Matrix {",
      "\t\tif (other instanceof V) return this.multiply(other);",
      "\t\treturn this.multiply(other);",
      "\t}",
    ].join("\r\n"),
  );

  expect(Object.values(project.lint("--fix", "src")).flat()).toEqual([]);
  expect(project.read("src/main.ts")).toBe(program(OPERATORS));
  expect(project.observe()).toEqual(before);
});
