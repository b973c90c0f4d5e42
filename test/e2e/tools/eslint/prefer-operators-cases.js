// Code before and after the fix of `prefer-operators`. A case with only one text has to stay as it is.

const CLASSES = `import { NotImplemented } from "symops";
import { adapt } from "symops/adapt";
export class Vec {
  constructor(public x: number) {}
  add(o: Vec, dest?: Vec): Vec { if (dest) dest.x = this.x + o.x; return dest ?? new Vec(this.x + o.x); }
  sub(o: { x: number }): Vec { return new Vec(this.x - o.x); }
  scale(k: number): Vec { return new Vec(this.x * k); }
  mul(o: Vec): Vec { return new Vec(this.x * o.x + 1); }
  negate(): Vec { return this.scale(-1); }
  halve(k: number): Vec { const self = this; self.x /= k; return this; }
  grow(o: Vec): void { this.x += o.x; }
  equals(o: Vec, tolerance = 0.5): boolean { return Math.abs(this.x - o.x) <= tolerance; }
  [Symbol.add](o: Vec): Vec { return o instanceof Vec ? this.add(o) : NotImplemented; }
  [Symbol.addAssign](o: Vec): void { if (!(o instanceof Vec)) return NotImplemented; this.grow(o); }
  [Symbol.subtract](o: Vec): Vec { return o instanceof Vec ? this.sub(o) : NotImplemented; }
  [Symbol.multiply](o: Vec | number): Vec { return typeof o === "number" ? this.scale(o) : this.mul(o); }
  [Symbol.reverseMultiply](k: number): Vec { return this.scale(k); }
  [Symbol.divide](k: number): Vec { return this.halve(k); }
  [Symbol.negate](): Vec { return this.negate(); }
  [Symbol.equals](o: Vec): boolean { return o instanceof Vec && this.x === o.x; }
  toString(): string { return "Vec " + this.x; }
}
export class Shape {
  constructor(readonly n: number) {}
  add(o: Shape): this { return o.n ? Object.create(this) : this; }
  sub(o: Shape): Shape { return new Shape(this.n - o.n); }
  [Symbol.add](o: Shape): Shape { return this.add(o); }
  [Symbol.subtract](o: Shape): Shape { return this.sub(o); }
}
export class Square extends Shape {
  side = 1;
  override [Symbol.subtract](o: Shape): Shape { return o instanceof Shape ? new Shape(o.n) : NotImplemented; }
}
export class Unit<U extends string> {
  constructor(readonly unit: U) {}
  times<V extends string>(o: Unit<V>): Unit<\`\${U}\${V}\`> { return new Unit(\`\${this.unit}\${o.unit}\`); }
  [Symbol.multiply]<V extends string>(o: Unit<V>): Unit<\`\${U}\${V}\`> { return this.times(o); }
}
export class Tally {
  constructor(public n: number) {}
  clone(): Tally { return new Tally(this.n); }
  add(o: Tally): Tally { this.n += o.n; return this; }
  order(o: Tally): number { return this.n - o.n; }
}
export interface Tally { [Symbol.add](o: Tally): Tally; [Symbol.compare](o: Tally): number }
adapt(Tally, { "+": "add", "<=>": "order" }, { copy: "clone" });
`;

const HEADER = `import Big from "big.js";
import Decimal from "decimal.js";
import "symops/big.js";
import "symops/collections";
import "symops/decimal.js";
import { Shape, Square, Tally, Unit, Vec } from "./classes";
const a = new Big(7), b = new Big(3), c = new Big(2), n: number = 2, text: string = "2", loose: any = "2";
const d = new Decimal(3), nan = new Decimal(NaN), v = new Vec(1), w = new Vec(1.25), s = new Tally(1), t = new Tally(2);
const maybe = [a].find(Boolean), holder = (n ? { a } : undefined), either = (n ? b : 1) as Big | number;
const shape: Shape = new Square(5), square = new Square(2), list = (...all: unknown[]) => all;
`;

/** Each is the body of a function, or an expression. */
const CASES = [
  // Precedence
  ["a.plus(b).times(c)", "(a + b) * c"],
  ["a.times(b).add(c)", "a * b + c"],
  ["a.minus(b.minus(c))", "a - (b - c)"],
  ["(a.minus(b)).minus((c))", "a - b - c"],
  ["a.plus(b.times(c)).div(n + 1).mod(n * 2)", "(a + b * c) / (n + 1) % (n * 2)"],
  ["a.neg().pow(2)", "(-a) ** 2"],
  ["a.pow(2).neg().neg()", "-(-(a ** 2))"],
  ["d.pow(d.pow(2)).pow(d.neg())", "(d ** d ** 2) ** -d"],
  ["a.minus(b.neg()).minus(-1)", "a - -b - -1"],
  ["a-b.neg()", "a- -b"],
  ["-a.neg()", "-(-a)"],
  ["a * b.plus(c) - b.times(c)", "a * (b + c) - b * c"],
  ["a.plus(b).toFixed(1)", "(a + b).toFixed(1)"],
  ["(a.plus(b)).toFixed(1)", "(a + b).toFixed(1)"],
  ["a.plus(b).round().plus(c)", "(a + b).round() + c"],
  ["a.plus(b)!.plus(c as Big) as Big", "(a + b)!.plus(c as Big) as Big"],
  ["(maybe ?? b).plus(n ? b : c)"],
  ["(async () => (await a).plus(await b.plus(c)))", "(async () => (await a).plus(await (b + c)))"],
  ["[a, b].reduce((sum, each) => sum.plus(each), new Big(0))"],
  ["({ a }).a.plus(b)"],
  ["`${a.plus(b)}` + typeof(a).plus(b)", "`${a + b}` + typeof(a + b)"],
  ["{ return(a).plus(b); }", "{ return a + b; }"],
  [
    "{ let x = ''\n a.plus(b).c.forEach((k) => (x += k))\n return x }",
    "{ let x = ''\n ;(a + b).c.forEach((k) => (x += k))\n return x }",
  ],
  ["{ if (n) a.plus(b).toFixed()\n return 1 }", "{ if (n) (a + b).toFixed()\n return 1 }"],
  ["new Big(2).minus(a)", "new Big(2) - a"],
  ["a.plus(either)"],
  [
    "((x: Readonly<Big>, y: Big & { euro?: true }) => x.plus(y).minus(y.times(x)))(a, b)",
    "((x: Readonly<Big>, y: Big & { euro?: true }) => x + y - y * x)(a, b)",
  ],
  // Comparisons
  [
    "[a.eq(b), !a.eq(7), !!a.eq(b), !a.lt(b), a.plus(b).gte(c) && a.gt(b)]",
    "[a == b, a != 7, !!(a == b), !(a < b), a + b >= c && a > b]",
  ],
  [
    "[nan.lt(d), nan.gte(d), !nan.gt(d), nan.eq(nan), nan.cmp(d) <= 0]",
    "[nan < d, nan >= d, !(nan > d), nan == nan, nan <= d]",
  ],
  ["[s.order(t) < 0, s.order(t) > 1, a.cmp(b), a.cmp(b) >= 0]", "[s < t, s.order(t) > 1, a.cmp(b), a >= b]"],
  // Assignments
  [
    "{ let x = a; x = x.plus(b.times(c)); x = x.minus(b).minus(c); return x; }",
    "{ let x = a; x = x + b * c; x = x - b - c; return x; }",
  ],
  ["{ let x: Big | undefined = maybe; if (x) { x = x.plus(1); return x; } return a; }"],
  ["{ const r = [{ a }]; r[0].a = r[0].a.div(c); return r; }"],
  ["{ const r = [a, b]; let i = 0; r[i++] = r[i++].plus(c); return r; }"],
  ["{ let i = 0; const o = { get p() { i++; return { a }; } }; o.p.a = o.p.a.plus(b); return i; }"],
  [
    "{ let x = v; x = x.add(w); x = x.sub(w); return [x, v]; }",
    "{ let x = v; x = x + w; x = x - w; return [x, v]; }",
  ],
  ["{ let x; x = a; for (const k of [1, 2]) x = x.times(k); return x; }"],
  // Comments and lines
  ["a /* 1 */ .plus(/* 2 */ b /* 3 */).neg(/* 4 */)", "-(a /* 1 */ + /* 2 */ b /* 3 */) /* 4 */"],
  ["a // 1\n  .plus(b) // 2\n  // 3\n  .times(\n    c,\n  )", "(a // 1\n  + b) // 2\n  // 3\n  * c"],
  ["a.plus( // 1\n b // 2\n).toFixed()", "(a + // 1\n b // 2\n).toFixed()"],
  ["{ return !( // 1\n a.eq(b)); }", "{ return (// 1\n a != b); }"],
  // Classes
  ["v.add(w).scale(2).mul(w.negate())", "(v + w) * 2 * -w"],
  ["new Unit('m').times(new Unit('s'))", "new Unit('m') * new Unit('s')"],
  ["s.clone().add(t.clone().add(s))", "s.clone().add(t + s)"],
  ["shape.add(square).n", "(shape + square).n"],
  ["[[a].concat([b]).concat([]), [1].concat(2), (['x'] as 'x'[]).concat(['x'])]"],
  // What stays
  ['[a.plus("2"), a.plus(text), a.plus(loose), new Big(loose).plus(n ? b : text)]'],
  ["[maybe?.plus(b), holder?.a.plus(b), holder?.a!.plus(b), a.plus?.(b), (loose && a).plus(b)]"],
  ["[a.plus(...([b] as const)), a['plus'](b), d.toNearest(2), new Unit('m').times<'s'>(new Unit('s'))]"],
  ["[v.add(w, new Vec(0)), v.equals(w), v.sub({ x: 1 }), new Vec(4).halve(2)]"],
  ["[new Tally(1).add(t), ((x) => x.clone().add(x.add(t)))(new Tally(1))]"],
  ["[square.add(shape).side, shape.sub(square)]"],
  ["{ a.plus(b); return 1; }"],
  ["new (class extends Vec { override add(o: Vec) { return super.add(o); } })(1)"],
  ['{ "use native operators"; return a.plus(b); }'],
  ["[/* symops: native */ a.plus(b)]"],
  [
    "((test: (run: (page: { evaluate(f: () => Big): Big }) => Big) => Big) => test((page) => page.evaluate(() => a.plus(b))))((run) => run({ evaluate: (f) => f() }))",
  ],
];

module.exports = { CASES, CLASSES, HEADER };
