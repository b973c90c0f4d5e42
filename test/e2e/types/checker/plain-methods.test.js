// Which ordinary method an operator stands for, on each compiler.
const { tsconfig, typescriptProject, useTypeScript } = require("../../../support/tsc");

const CLASSES = `import { defineOperator, NotImplemented } from "symops";
import { adapt, adapt as give } from "symops/adapt";
const unknown = Math.random() < 2;
function isVec(value: unknown): value is Vec { return value instanceof Vec; }
export class Vec {
  x = 0;
  add(o: Vec, dest?: Vec): Vec { return dest ?? o; }
  scale(k: number): Vec { return this; }
  mul(o: Vec): Vec { return o; }
  neg(): Vec { return this; }
  equals(o: Vec, tolerance = 0.1): boolean { return true; }
  grow(o: Vec): void {}
  private cut(o: Vec): Vec { return o; }
  [Symbol.add](o: Vec): Vec { return o instanceof Vec ? this.add(o) : NotImplemented; }
  [Symbol.multiply](k: number): Vec;
  [Symbol.multiply](o: Vec): Vec;
  [Symbol.multiply](o: Vec | number): Vec {
    if (typeof o !== "number" && !isVec(o)) { return NotImplemented; }
    return typeof o === "number" ? this.scale(o) : this.mul(o as Vec);
  }
  [Symbol.reverseMultiply](k: number): Vec { return this.scale(k); }
  [Symbol.negate](): Vec { return this.neg(); }
  [Symbol.equals](o: Vec): boolean { return o instanceof Vec && this.equals(o); }
  [Symbol.subtract](o: Vec): Vec { return this.cut(o); }
  [Symbol.divide](k: number): Vec { return k === 0 ? NotImplemented : this.scale(k); }
  [Symbol.remainder](o: Vec): Vec { return this.add(o, this); }
  [Symbol.exponentiate](k: number): Vec { k = 2; return this.scale(k); }
  [Symbol.bitwiseAnd](o: Vec): unknown { return this.mul(o); }
  [Symbol.bitwiseOr](o: Vec): Vec { return this.mul(o); }
  [Symbol.bitwiseXor](o: Vec): Vec { return this.mul(o); }
}
export class Turned extends Vec { override [Symbol.bitwiseOr](o: Vec): Vec { return this.add(o); } }
defineOperator("^", Vec, Turned, (a) => a);
export class Unit<U> {
  unit!: U;
  times<V>(o: Unit<V>): Unit<[U, V]> { return new Unit(); }
  [Symbol.multiply]<V>(o: Unit<V>): Unit<[U, V]> { return this.times(o); }
}
export class Ratio {
  n = 0;
  clone(): Ratio { return this; }
  add(o: Ratio): Ratio { return o; }
  scale(k: number): Ratio { return this; }
  cmp(o: Ratio): number { return 0; }
}
export interface Ratio {
  [Symbol.add](o: Ratio | number): Ratio;
  [Symbol.subtract](o: Ratio): Ratio;
  [Symbol.divide](o: Ratio): Ratio;
  [Symbol.remainder](o: Ratio): Ratio;
  [Symbol.multiply](k: number): Ratio;
  [Symbol.reverseMultiply](k: number): Ratio;
  [Symbol.compare](o: Ratio): number;
}
adapt(Ratio, { "+": "add", "<=>": "cmp" }, { operands: [Ratio, Number], convert: () => new Ratio(), copy: "clone" });
give(Ratio, { "*": "scale" }, { operands: [Number], commutative: true });
adapt(Ratio, { "%": (a, b) => a.add(b) });
export const undo = adapt(Ratio, { "-": "add" });
if (unknown) adapt(Ratio, { "/": "add" });
`;

/** A key, its owner and its operand, and then the answer. */
const CASES = {
  "add, vec, vec": "add",
  "add, vec, turned": "add",
  "remainder, frozen, frozen": "add",
  "add, branded, branded": "plus",
  "add, vec, point": null,
  "add, vec, anything": null,
  "add, vec, maybe": null,
  "add, maybe, vec": null,
  "multiply, vec, 2": "scale",
  "multiply, vec, vec": "mul",
  "multiply, vec, either": null,
  "reverseMultiply, vec, 2": "scale",
  "negate, vec": "neg",
  "equals, vec, vec": "equals",
  "subtract, vec, vec": null,
  "divide, vec, 2": null,
  "remainder, vec, vec": null,
  "exponentiate, vec, 2": null,
  "bitwiseAnd, vec, vec": null,
  "bitwiseOr, vec, vec": null,
  "bitwiseOr, turned, vec": "add",
  "bitwiseXor, vec, vec": null,
  "multiply, unit, unit": "times",
  "add, ratio, ratio": "clone().add",
  "add, ratio, 2": null,
  "compare, ratio, ratio": "cmp",
  "lessThan, ratio, ratio": null,
  "multiply, ratio, 2": "scale",
  "reverseMultiply, ratio, 2": "scale",
  "remainder, ratio, ratio": "add",
  "subtract, ratio, ratio": null,
  "divide, ratio, ratio": null,
  "add, big, big": "plus",
  "add, big, 2": "plus",
  "add, big, '2'": null,
  "exponentiate, big, 2": "pow",
  "exponentiate, big, big": null,
  "lessThan, big, 2": "lt",
  "reverseSubtract, big, 2": null,
  "negate, big": "neg",
  "add, [1], [2]": "concat",
};

const MAIN = `import Big from "big.js";
import "symops/big.js";
import "symops/collections";
import type { Ratio, Turned, Unit, Vec } from "./classes";
declare const vec: Vec, turned: Turned, maybe: Vec | null, either: Vec | number, point: { x: number }, anything: any;
declare const ratio: Ratio, unit: Unit<"m">, big: Big, frozen: Readonly<Ratio>, branded: Big & { euro: true };
declare function ask(key: string, ...operands: unknown[]): void;
${Object.keys(CASES)
  .map((each) => `ask(${each.replace(/\w+/, '"$&"')});`)
  .join("\n")}`;

const ASK = `const { findCompiler, PlainMethods } = require(require.resolve("symops/package.json").replace("package.json", "dist/types"));
const engine = findCompiler(process.cwd()).start();
const project = engine.open(process.cwd() + "/tsconfig.json", () => ({}), new Map());
project.views.settle(() => project.check());
const { queries, root } = project.check();
const methods = new PlainMethods(queries, project.views.all().map(({ fileName }) => root(fileName)));
const calls = [...root(process.cwd() + "/src/main.ts").statements].flatMap((each) => each.expression ?? []);
const answers = calls.map(({ arguments: [key, ...operands] }) => {
  const found = methods.find(key.text, ...queries.typesAt(operands));
  return found ? (found.copy ? found.copy + "()." : "") + found.name : null;
});
console.log(JSON.stringify(answers));
engine.dispose();`;

test.each(["current", "typescript7"])("with the TypeScript of the stack %s", (stack) => {
  const project = typescriptProject({
    "tsconfig.json": tsconfig(),
    "src/classes.ts": CLASSES,
    "src/main.ts": MAIN,
    "ask.js": ASK,
  });
  const answers = JSON.parse(useTypeScript(project, stack).run("ask.js"));
  expect(Object.fromEntries(Object.keys(CASES).map((each, index) => [each, answers[index]]))).toEqual(CASES);
});
