// Generates functions on decimals and vectors, with what can fool a rewriting: aliases, stores that a proxy sees,
// missing elements, false inferred types, and comparisons that could be read as type arguments.
const { randomOf } = require("../../fusion/kit/random");

const HEAD = `import "symops/decimal.js";
import "symops/three/in-place";
import { Decimal } from "decimal.js";
import { Vector3 } from "three";
declare const console: { log(text: string): void };
const log: string[] = [];
const all = (...values: unknown[]): unknown[] => values;
const watched = <T extends object>(target: T): T =>
  new Proxy(target, { set: (each, key, value) => (log.push(String(key)), Reflect.set(each, key, value)) });
const given: object = JSON.parse('{ "fee": "2.5", "rate": 3 }');
const options = { fee: 1, rate: 2, ...given };
class Body {
  at = new Vector3(1, 0, 2);
  readonly speed: Vector3 = new Vector3(3, 1, 1);
  due: Decimal = new Decimal(4);
}
`;
const START = `let a: Decimal = new Decimal(3), b = new Decimal(0.5), p: Vector3 = new Vector3(1, 2, 3), q = p, n: number = 2;
const prices: Decimal[] = [a, b], body: Body = watched(new Body()), fixed = new Vector3(2, 2, 1);`;
const STATE = "a, b, p, q, prices, body, fixed, log.splice(0)";

/** With `usesOperators`, for `eject`. Otherwise they call methods, for the lint fix. */
function writeFunction({ pick, run, chance }, usesOperators) {
  const either = (operator, call) => (usesOperators && chance(0.9) ? operator : call);
  const number = () => pick("2", "n", "(n + 1)", "options.rate");
  const decimal = (depth) => {
    if (!depth) return pick("a", "b", "body.due", "prices[n - 1]", "new Decimal(2)");
    const [left, right] = [decimal(depth - 1), pick(decimal(pick(0, depth - 1)), number())];
    return run(
      () => either(`(${left} + ${right})`, `${left}.plus(${right})`),
      () => either(`(${left} * ${right})`, `${left}.times(${right})`),
      () => either(`(-${left})`, `${left}.neg()`),
      () => `${left}.plus(options.fee)`,
      () => either(`(a -= ${right})`, `(a = a.minus(${right}))`),
    );
  };
  const vector = (depth) => {
    if (!depth) return pick("p", "q", "body.at", "body.speed", "fixed");
    const [left, right, k] = [vector(depth - 1), vector(pick(0, depth - 1)), number()];
    const target = pick("p", "q", "body.at", "body.speed", "fixed");
    return run(
      () => either(`(${left} + ${right})`, `${left}.clone().add(${right})`),
      () => either(`(${left} * ${k})`, `${left}.clone().multiplyScalar(${k})`),
      () => either(`(${k} * ${left})`, `${left}.clone().multiplyScalar(${k})`),
      () => either(`(${target} += ${right})`, `${target}.add(${right})`),
    );
  };
  const test = () => {
    const [left, right] = [decimal(pick(0, 1)), decimal(pick(0, 1))];
    return run(
      () => either(`${left} != prices[n]`, `!${left}.eq(${right})`),
      () => either(`${left} == ${right}`, `${left}.eq(${right})`),
      () => either(`${left} < ${right}`, `${left}.lt(${right})`),
      () => `n < options.rate, n > b.plus(${decimal(1)}).toNumber()`,
      () => `a.lt(b), b.gt(${decimal(2)})`,
    );
  };
  const statement = () =>
    run(
      () => either(`body.${pick("at", "speed")} += ${vector(1)};`, `q = ${vector(2)};`),
      () => either(`body.due *= ${number()};`, `body.due = body.due.times(${number()});`),
      () => `b = ${decimal(2)};`,
    );
  const results = Array.from({ length: 2 }, () =>
    run(
      () => decimal(2),
      () => vector(2),
      test,
    ),
  );
  return `() => {\n${START}\n${statement()}\nreturn [all(${results.join(", ")}), ${STATE}];\n}`;
}

/** A program that prints a line for each of its functions. */
function generate(seed, count, usesOperators) {
  const random = randomOf(seed);
  const functions = Array.from({ length: count }, () => writeFunction(random, usesOperators));
  const main = `${HEAD}const functions: (() => unknown)[] = [];
${functions.map((each) => `functions.push(${each});\n`).join("")}for (const each of functions) console.log(JSON.stringify(each()));\n`;
  return { main, functions };
}

module.exports = { generate };
