// Each case is the body of a function: as it is written, and as it is ejected. With one text, it stays as it is.
const LIBRARY = `import { defineOperator, NotImplemented } from "symops";
import { adapt } from "symops/adapt";

export const log: unknown[] = [];
export const seen = <T>(name: string, value: T): T => (log.push(name), value);

/** Its operators forward to its methods. */
export class Vec {
  constructor(readonly x: number) {}
  add(other: Vec): Vec { return new Vec(this.x + other.x); }
  scale(k: number): Vec { return new Vec(this.x * k); }
  equals(other: Vec): boolean { return this.x === other.x; }
  next(): Vec { return new Vec(this.x + 1); }
  compare(other: Vec): number { return this.x - other.x; }
  [Symbol.add](other: Vec): Vec { return other instanceof Vec ? this.add(other) : NotImplemented; }
  [Symbol.multiply](k: number): Vec { return typeof k === "number" ? this.scale(k) : NotImplemented; }
  [Symbol.reverseMultiply](k: number): Vec { return typeof k === "number" ? this.scale(k) : NotImplemented; }
  [Symbol.equals](other: Vec): boolean { return other instanceof Vec ? this.equals(other) : NotImplemented; }
  [Symbol.compare](other: Vec): number { return other instanceof Vec ? this.compare(other) : NotImplemented; }
  [Symbol.increment](): Vec { return this.next(); }
}

/** It has only operator methods, and one of them may decline. */
export class Tally {
  items: number[] = [];
  [Symbol.addAssign](item: number): void { this.items.push(item); }
  [Symbol.subtractAssign](item: number): void { if (item < 0) return NotImplemented; this.items.pop(); }
  [Symbol.subtract](item: number): Tally { return Object.assign(new Tally(), { items: [item] }); }
  [Symbol.negate](): number { return -this.items.length; }
  [Symbol.bitwiseOr]<U>(step: (count: number) => U): U { return step(this.items.length); }
}

/** A subclass gives its operator another meaning. */
export class Base {
  plus(other: number): string { return "base" + other; }
  [Symbol.add](other: number): string { return this.plus(other); }
}
export class Derived extends Base {
  override [Symbol.add](other: number): string { return "derived" + other; }
}

/** It has only an order. */
export class Rank {
  constructor(readonly n: number) {}
  compare(other: Rank): number { return this.n - other.n; }
  [Symbol.compare](other: Rank): number { return other instanceof Rank ? this.compare(other) : NotImplemented; }
}

export class Ratio {
  constructor(readonly n: number) {}
  mul(other: Ratio): Ratio { return new Ratio(this.n * other.n); }
}
export interface Ratio {
  [Symbol.multiply](other: Ratio): Ratio;
  [Symbol.subtract](other: Ratio): number;
}
adapt(Ratio, { "*": "mul" });
defineOperator("-", Ratio, Ratio, (a, b) => a.n - b.n);
`;

const HEAD = `import Big from "big.js";
import { Vector3 } from "three";
import "symops/big.js";
import "symops/three/in-place";
import { Base, Derived, log, Rank, Ratio, seen, Tally, Vec } from "./library.js";

const [a, b, c] = [new Big(1), new Big(2), new Big(3)];
const [u, v] = [new Vec(1), new Vec(2)];
const table = () => [{ due: new Big(10) }, { due: new Big(20) }];
`;

const EXPRESSIONS = [
  ["return (a + b) * c - a / (b - c);", "return a.plus(b).times(c).minus(a.div(b.minus(c)));"],
  [
    "return [(a + b).toFixed(1), -(a % b), b ** 2, typeof(a + b)];",
    "return [a.plus(b).toFixed(1), a.mod(b).neg(), b.pow(2), typeof a.plus(b)];",
  ],
  [
    "return [a < b, 2 <= a, a == b, a != 1, !(a > b), a < b == true];",
    "return [a.lt(b), a.gte(2), a.eq(b), !a.eq(1), !a.gt(b), a.lt(b) == true];",
  ],
  [
    "return [u < v, u != v, 2 * u, u * 2 + v];",
    "return [u.compare(v) < 0, !u.equals(v), u.scale(2), u.scale(2).add(v)];",
  ],
  [
    "const [p, q] = [new Rank(1), new Rank(1)], m = [p].at(1);\nreturn [p == q, !(p != q), m == q, m != q];",
    "const [p, q] = [new Rank(1), new Rank(1)], m = [p].at(1);\nreturn [p.compare(q) == 0, !(p.compare(q) != 0), equals(m, q) && m != null, notEquals(m, q) || m == null];",
  ],
  ['return [a + " each", "at " + a, a == null, a === b, u.x * 2 + 1];'],
  ["return [2 * a, 1 - a, a + 1n];", "return [a.times(2), subtract(1, a), add(a, 1n)];"],
  ['return seen("k", 2) * seen("v", v);', 'return multiply(seen("k", 2), seen("v", v));'],
  ["return await Promise.resolve(a) + (b ?? c);", "return add(await Promise.resolve(a), b ?? c);"],
  [
    "return [new Big(5) + (log.push(1), a), table()?.[0].due! + a];",
    "return [new Big(5).plus((log.push(1), a)), add(table()?.[0].due!, a)];",
  ],
  ["log.push(1)\nawait a + b\nreturn-a", "log.push(1)\nadd(await a, b)\nreturn a.neg()"],
  [
    "return a + // first\n  b * /* by */ c\n  - a;",
    "return a // first\n  .plus(b.times(/* by */ c))\n  .minus(a);",
  ],
  ["return (\n  1 // one\n  - a\n);", "return (\n  subtract(1, // one\n  a)\n);"],
  [
    "const m = [u].find((each) => each.x > 5);\nreturn m == v ? m.x : m != v;",
    "const m = [u].find((each) => each.x > 5);\nreturn equals(m, v) && m != null ? m.x : notEquals(m, v) || m == null;",
  ],
  [
    "const scale = (k: number | Vec) => k * 2;\nreturn [scale(1), scale(u)];",
    "const scale = (k: number | Vec) => multiply(k, 2);\nreturn [scale(1), scale(u)];",
  ],
  [
    "return [-new Tally(), new Tally() | ((n) => n.toFixed(1))];",
    "return [negate(new Tally()), bitwiseOr(new Tally(), (n) => n.toFixed(1)) as string];",
  ],
  [
    "const base: Base = new Derived();\nreturn base + 1;",
    "const base: Base = new Derived();\nreturn add(base, 1);",
  ],
  [
    "return new Ratio(2) * new Ratio(3) - new Ratio(1);",
    "return subtract(new Ratio(2).mul(new Ratio(3)), new Ratio(1));",
  ],
  [
    "const p = new Vector3(1, 2, 3);\nreturn [(p + p * 2) / 4, p + p.setX(9), p];",
    "const p = new Vector3(1, 2, 3);\nreturn [p.clone().add(p.clone().multiplyScalar(2)).divideScalar(4), add(p, p.setX(9)), p];",
  ],
  ["// symops: native\nconst same = u == new Vec(1);\nreturn same;"],
];

const ASSIGNMENTS = [
  [
    "let t = a;\nt += b * c;\nreturn (t -= a) * t;",
    "let t = a;\nt = add.assign(t, b.times(c));\nreturn (t = subtract.assign(t, a)).times(t);",
  ],
  [
    "let w = u;\nfor (; w < v; w++);\nreturn [w++, ++w, w];",
    "let w = u;\nfor (; w.compare(v) < 0; w = increment(w));\nreturn [((old) => (w = increment(old), old))(w), (w = increment(w)), w];",
  ],
  ["let w = u\nw++\n[w] = [w + w]\nreturn w", "let w = u\nw = increment(w);\n[w] = [w.add(w)]\nreturn w"],
  [
    "const rows = table();\nlet i = 0;\nrows[i++].due -= a;\nrows[i].due *= 2;\nreturn [rows, i];",
    "const rows = table();\nlet i = 0;\nconst row = rows[i++];\nrow.due = subtract.assign(row.due, a);\nrows[i].due = multiply.assign(rows[i].due, 2);\nreturn [rows, i];",
  ],
  [
    "const rows = table();\nlet i = 0;\nif (rows) rows[i++].due -= a;\nreturn [rows[i++].due -= b, i];",
    "const rows = table();\nlet i = 0;\nif (rows) { const item = rows[i++]; item.due = subtract.assign(item.due, a); }\nreturn [((item2) => (item2.due = subtract.assign(item2.due, b)))(rows[i++]), i];",
  ],
  [
    'const all = [a, b];\nseen("list", all)[seen("key", 1)] += seen("right", c);\nreturn all;',
    'const all = [a, b];\nconst target = seen("list", all), key = seen("key", 1);\ntarget[key] = add.assign(target[key], seen("right", c));\nreturn all;',
  ],
  [
    "const pay = async (row0: { due: Big }) => seen('row', row0).due += await a;\nreturn Promise.all(table().map(pay));",
    "const pay = async (row0: { due: Big }) => { let target2; return (target2 = seen('row', row0), target2.due = add.assign(target2.due, await a)); };\nreturn Promise.all(table().map(pay));",
  ],
  [
    "function* pay(): Generator<0, Big, Big> { return seen('row', table()[0]).due += yield 0; }\nconst steps = pay();\nreturn [steps.next(), steps.next(b)];",
    "function* pay(): Generator<0, Big, Big> { let target3; return (target3 = seen('row', table()[0]), target3.due = add.assign(target3.due, yield 0)); }\nconst steps = pay();\nreturn [steps.next(), steps.next(b)];",
  ],
  [
    "const box = { get line() { return seen('get', table()[0]); } };\nbox.line.due += a;",
    "const box = { get line() { return seen('get', table()[0]); } };\nconst line = box.line;\nline.due = add.assign(line.due, a);",
  ],
  [
    "const cells = [{ at: u }];\nreturn [seen('cell', cells[0]).at++, cells];",
    "const cells = [{ at: u }];\nreturn [((target4, old2 = target4.at) => (target4.at = increment(old2), old2))(seen('cell', cells[0])), cells];",
  ],
  [
    "class A { get n() { return a; } set n(to) { log.push(to); } }\nclass B extends A { #own = b; go() { super.n += this.#own *= c; } }\nnew B().go();",
    "class A { get n() { return a; } set n(to) { log.push(to); } }\nclass B extends A { #own = b; go() { super.n = add.assign(super.n, this.#own = multiply.assign(this.#own, c)); } }\nnew B().go();",
  ],
  [
    "const t = new Tally();\nt += 1;\nreturn [t += 2, t];",
    "const t = new Tally();\nadd.assign(t, 1);\nreturn [add.assign(t, 2), t];",
  ],
  [
    "let t = new Tally();\nconst first = t;\nt -= -1;\nreturn [t, first];",
    "let t = new Tally();\nconst first = t;\nt = subtract.assign(t, -1);\nreturn [t, first];",
  ],
  [
    "const t = new Tally();\nconst box = { get t() { return t; }, set t(to) { log.push('set'); } };\nbox.t += 1;\nreturn t;",
    "const t = new Tally();\nconst box = { get t() { return t; }, set t(to) { log.push('set'); } };\nbox.t = add.assign(box.t, 1);\nreturn t;",
  ],
  [
    "const mesh: { readonly at: Vector3 } = Object.freeze({ at: new Vector3(1, 1, 1) });\nmesh.at += mesh.at * 2;\nreturn mesh;",
    'const mesh: { readonly at: Vector3 } = Object.freeze({ at: new Vector3(1, 1, 1) });\nReflect.set(mesh, "at", add.assign(mesh.at, mesh.at.clone().multiplyScalar(2)));\nreturn mesh;',
  ],
  [
    "const mesh: { readonly at: Vector3 } = new Proxy({ at: new Vector3(1, 1, 1) }, { set: () => log.push('set') > 0 });\nreturn (mesh.at += mesh.at) * 2;",
    "const mesh: { readonly at: Vector3 } = new Proxy({ at: new Vector3(1, 1, 1) }, { set: () => log.push('set') > 0 });\nreturn multiply(((o, k, v) => (Reflect.set(o, k, v), v))(mesh, \"at\", add.assign(mesh.at, mesh.at)), 2);",
  ],
  [
    "class Bag { readonly #all = new Tally(); put() { this.#all += 1; return this.#all; } }\nreturn new Bag().put();",
    "class Bag { readonly #all = new Tally(); put() { (this.#all as unknown) = add.assign(this.#all, 1); return this.#all; } }\nreturn new Bag().put();",
  ],
  [
    "let k: number | Vec = 2;\nk *= u;\nreturn k.x;",
    "let k: number | Vec = 2;\nk = multiply.assign(k, u);\nreturn k.x;",
  ],
  [
    "const order: { line: { due?: Big } } = { line: { due: a } };\nif (order.line.due) order.line.due += b;\nreturn order;",
    "const order: { line: { due?: Big } } = { line: { due: a } };\nif (order.line.due) { const target5 = order.line; target5.due = add.assign<any, any>(target5.due, b) as Big; }\nreturn order;",
  ],
];

module.exports = { ASSIGNMENTS, EXPRESSIONS, HEAD, LIBRARY };
