// Writes a module with a class `V`, in one of the many ways in which people write such a class.

function writeClass({ pick, chance, run }) {
  const names = ["x", "y", "z"].slice(0, pick(1, 2, 2, 3));
  const each = (write, between = ", ") => names.map(write).join(between);
  const style = chance(0.1)
    ? pick("private", "accessors")
    : pick("parameters", "parameters", "assigned", "initialised");
  const stored = (name) => ({ private: "#", accessors: "_" })[style]?.concat(name) ?? name;
  const read = (owner, name) => `${owner}.${chance(0.5) ? name : stored(name)}`;
  const isFrozen = chance(0.08);

  /** Mostly the plain arithmetic, and sometimes with more in it. */
  const term = (plain) =>
    chance(0.75)
      ? plain
      : pick(
          `Math.fround(${plain})`,
          `Math.max(${plain}, -LIMIT)`,
          `twice(${plain})`,
          `half(${plain})`,
          `(${plain}) * V.SCALE`,
          `(${plain}) + offset`,
          `((${plain}) > 3 ? ${plain} : 0.1)`,
          `((${plain}) || 7)`,
          `(${plain}) % 5`,
          `((${plain}) | 0)`,
        );
  const make = (write) => {
    const parts = each((name) => term(write(name)));
    return run(
      () => `return new V(${parts});`,
      () => `return new V(${parts});`,
      () => `return V.of(${parts});`,
      () => `return new (this.constructor as typeof V)(${parts});`,
      () =>
        `const ${each((name) => `n${name} = ${term(write(name))}`)}; return new V(${each((name) => `n${name}`)});`,
      () =>
        isFrozen
          ? `return new V(${parts});`
          : `const made = this.clone(); ${each((name) => `made.${name} = ${write(name)};`, " ")} return made;`,
    );
  };
  const zip = (token) => make((name) => `${read("this", name)} ${token} ${read("other", name)}`);
  const scale = (token) => make((name) => `${read("this", name)} ${token} k`);
  const check = () =>
    pick(
      "",
      "",
      "if (!(other instanceof V)) return NotImplemented;",
      'if (typeof other !== "object") return NotImplemented;',
      'if (other.x > 100) throw new RangeError("too far");',
      "if (other.x === 0) return this;",
      "if (other === this) return other;",
      chance(0.3) ? 'log.push("method");' : "",
    );
  const change = (write) =>
    `${each((name) => `${read("this", name)} ${write(name)};`, " ")} ${pick("", "", "if (this.x > 2) this.x = 1 - this.x;")} ${pick("", "return this;")}`;

  const value = pick(
    ...Array(4).fill((name) => name),
    (name) => `Math.round(${name} * 4) / 4`,
    (name) => `${name} + 0`,
  );
  const first = pick(
    ...Array(6).fill(""),
    'if (x < -50) throw new RangeError("refused");',
    'if (!Number.isFinite(x)) throw new RangeError("not finite");',
    "if (x < 0) x = -x;",
    chance(0.3) ? 'log.push("made");' : "",
  );
  const fallback = pick("", " = 0", " = 0.5");
  const parameters = each((name) => `${style === "parameters" ? "public " : ""}${name}: number${fallback}`);
  const assignments =
    style === "parameters" ? "" : each((name) => `this.${stored(name)} = ${value(name)};`, " ");
  const accessors = (name) =>
    `get ${name}() { return this.${stored(name)}; } set ${name}(value: number) { this.${stored(name)} = value; }`;

  const isDefined = chance(0.25);
  const isCommutative = chance(0.2);
  const methods = [
    isDefined
      ? ""
      : run(
          () => `[Symbol.add](other: V): V { ${check()} ${zip("+")} }`,
          () => "[Symbol.add](other: V): V { return this.plus(other); }",
          () =>
            `[Symbol.add](other: V | number): V { if (typeof other === "number") { const k = other; ${scale("+")} } ${zip("+")} }`,
        ),
    `plus(other: V): V { ${check()} ${zip("+")} }`,
    `[Symbol.subtract](other: V): V { ${pick(`${check()} ${zip("-")}`, "return this + -other;", "return this.plus(other * -1);")} }`,
    `[Symbol.multiply](k: number): V { ${pick("", "", "if (k === 1) return this;", 'if (typeof k !== "number") return NotImplemented;')} ${scale("*")} }`,
    isCommutative
      ? ""
      : `[Symbol.reverseMultiply](k: number): V { ${pick(scale("*"), "return this * k;", "return this[Symbol.multiply](k);")} }`,
    `scaled(k: number): V { ${scale("*")} }`,
    `[Symbol.divide](k: ${pick("number", "number", "number & {}", "any")}): V { ${pick("", 'if (k === 0) throw new RangeError("by zero");')} ${pick(scale("/"), "return this * (1 / k);")} }`,
    `[Symbol.negate](): V { ${make((name) => `-${read("this", name)}`)} }`,
    `[Symbol.compare](other: V): number { return ${each((name) => `this.${name} - other.${name}`, " || ")}; }`,
    `[Symbol.equals](other: V): boolean { return ${pick("", "other instanceof V && ")}${each((name) => `this.${name} === other.${name}`, " && ")}; }`,
    `dot(other: V): number { return ${each((name) => `${read("this", name)} * ${read("other", name)}`, " + ")}; }`,
    "get length(): number { return Math.sqrt(this.dot(this)); }",
    `unit(): V { const size = ${pick("Math.sqrt(this.dot(this))", "this.length")}; return ${pick("", "size === 0 ? this : ")}this / size; }`,
    `clone(): V { const { ${each(String)} } = this; return new V(${each(String)}); }`,
    `static of(${each((name) => `${name}: number`)}): V { return new V(${each(String)}); }`,
  ];
  const isInPlace = chance(0.6);
  if (isInPlace) {
    // The second reads a field that the first line has changed, if both operands are one object.
    const source = pick(String, () => "x");
    methods.push(
      `[Symbol.addAssign](other: V) { ${change((name) => `+= ${read("other", source(name))}`)} }`,
      `[Symbol.multiplyAssign](k: number) { ${pick("", "if (k > 2) this.x = 1;")} ${change(() => "*= k")} }`,
    );
  }

  const text = `import { defineOperator, NotImplemented } from "symops";
import { log } from "../log.js";
const LIMIT = 40;
let offset = 0.25;
export function shift(to: number) { offset = to; }
function twice(n: number): number { return n + n; }
export class V {
  static SCALE = 1.5;
  ${style === "parameters" ? "" : each((name) => `${stored(name)}: number${style === "initialised" ? " = 9" : ""};`, " ")}
  constructor(${parameters}) { ${first} ${assignments} ${isFrozen ? "Object.freeze(this);" : ""} }
  ${stored("x") === "x" ? "" : each(accessors, "\n  ")}
  ${methods.join("\n  ")}
}
const half = (n: number): number => n / 2;
export const fields = ${JSON.stringify(names)};
${isDefined ? 'defineOperator("+", V, V, (a, b) => a.plus(b));' : ""}
${isCommutative ? 'defineOperator("*", Number, V, (k, v) => v.scaled(k), { commutative: true });' : ""}
`;
  return { text, size: names.length, isInPlace };
}

module.exports = { writeClass };
