// A class of each kind that gets operators, a library and a file that symops compiles, and one that it misses.
const CLASSES = `import { defineOperator } from "symops";
import { adapt } from "symops/adapt";
class Base { n: number; constructor(n: number) { this.n = n; } toString() { return "<" + this.n + ">"; } }
const plus = Symbol.add;
export class Method extends Base { [Symbol.add](o: any) { return new Method(this.n + o.n); } }
export class Heir extends Method {}
// @ts-ignore
export class Field extends Base { [Symbol.for("+")] = (o: any) => new Field(this.n + o.n); }
export class Alias extends Base { [plus](o: any) { return new Alias(this.n + o.n); } }
export class InConstructor extends Base { constructor(n: number) { super(n); (this as any)[Symbol.negate] = () => this; } }
export class Assigned extends Base {}
(Assigned.prototype as any)[Symbol.add] = function (o: any) { return new Assigned(this.n + o.n); };
export class Mixed extends Base {}
Object.assign(Mixed.prototype, { [Symbol.negate]() { return this; } });
export class Described extends Base {}
Object.defineProperty(Described.prototype, Symbol.negate, { value() { return this; } });
export class Defined extends Base {}
defineOperator("+", Defined, Defined, (a, b) => new Defined(a.n + b.n));
export class Adapted extends Base { plus(o: Adapted) { return new Adapted(this.n + o.n); } }
adapt(Adapted, { "+": "plus" });
export class Converting extends Base {
  [Symbol.negate]() { return this; }
  [Symbol.toPrimitive](hint: string) { return hint === "number" ? this.n : this.toString(); }
}
export class Valued extends Base { [Symbol.add](o: any) { return new Valued(this.n + o.n); } valueOf() { return this.n; } }
export class Plain extends Base {}
`;

const KINDS =
  "Method Heir Field Alias InConstructor Assigned Mixed Described Defined Adapted Converting".split(" ");

/** Each line after the first uses `+` on one kind. */
const MISSED = `exports.sums = (c) => [
${KINDS.map((kind) => `  () => new c.${kind}(1) + new c.${kind}(2),`).join("\n")}
  () => new c.Valued(1) + new c.Valued(2),
  () => new c.Method(1) * 2,
];
exports.fair = (a, v, plain) => [\`\${a}\`, String(a), Number(v), Math.max(v, 1), [a].join(), plain + plain, a === a, a == null];
`;
const SUMS = [...KINDS.map(() => "<1><2>"), "3", "NaN"];
const CULPRITS = [...KINDS, "Valued", "Method"];

/** It has nothing to rewrite, and so does not load the runtime. */
const TEXT = `export const label = (a: any) => "is " + a;
export function native(a: any) {
  // symops: native
  return a + a;
}
`;

const MAIN = `import * as classes from "./classes.js";
import { label, native } from "./text.js";
// @ts-ignore
import missed from "../missed.cjs";
// @ts-ignore
import library from "library";
declare const console: any;
const [a, v] = [new classes.Method(1), new classes.Valued(5)];
console.log([label(a), native(a), \`\${a + a}\`, "sum " + (a + a), library.twice(a), ...missed.fair(a, v, new classes.Plain(7))].join());
for (const sum of [...missed.sums(classes), ...missed.sums(classes)]) {
  try { console.log(String(sum())); } catch (error: any) { console.log(error.name, error.message); }
}
`;
const FAIR = "is <1>,<1><1>,<2>,sum <2>,<1><1>,<1>,<1>,5,5,<1>,<7><7>,true,false";

const filesFor = (uncompiled) => ({
  "package.json": { type: "module" },
  "symops.config.json": { uncompiled, exclude: ["missed.cjs"] },
  "node_modules/library/index.js": "exports.twice = (a) => a + a;",
  "missed.cjs": MISSED,
  "src/classes.ts": CLASSES,
  "src/text.ts": TEXT,
  "src/main.ts": MAIN,
});

module.exports = { CULPRITS, FAIR, filesFor, SUMS };
