// Writes a module with a class `V` that wraps a typed array, and functions with expressions on it.

const TYPES = "Float64 Float64 Float32 Float32 Int8 Uint8 Uint8Clamped Int16 Uint16 Int32 Uint32".split(" ");

function writeArrayClass({ pick, chance, run }) {
  const type = `${pick(...TYPES)}Array`;
  const isSized = chance(0.3);
  const hasGetter = chance(0.4);
  const length = () => pick("this.data.length", hasGetter ? "this.length" : "this.data.length");
  const term = (plain) =>
    chance(0.7)
      ? plain
      : pick(
          `Math.min(${plain}, 90)`,
          `(${plain}) + i`,
          `((${plain}) > 3 ? ${plain} : 0.5)`,
          `(${plain}) / 3`,
        );
  const loop = (list, value) => {
    const head = `for (let i = 0; i < ${pick(length(), `${list}.length`)}; ${pick("i++", "i++", "i += 1")})`;
    return chance(0.8)
      ? `${head} ${list}[i] = ${term(value)};`
      : run(
          () => `${head} { const each = ${value}; ${list}[i] = each * each; }`,
          () => `${head} ${list}[i] += ${value};`,
          () => `${head} ${list}[i] = ${value}; ${head} ${list}[i] *= 1.5;`,
          // These are not element-wise.
          () => `${head} ${list}[i] = ${value} + this.data[0];`,
          () => `${head} ${list}[i] = ${value} + (i ? ${list}[i - 1] : 0);`,
        );
  };
  const make = (value) =>
    isSized
      ? `const out = new V(${length()}); ${loop("out.data", value)} return out;`
      : `const out = new ${type}(${length()}); ${loop("out", value)} return new V(out);`;
  const zip = (token) =>
    pick("", "", 'if (other.data.length !== this.data.length) throw new RangeError("lengths");') +
    make(`this.data[i] ${token} other.data[i]`);
  return `export class V {
  ${isSized ? `readonly data: ${type};\n  constructor(size: number) { this.data = new ${type}(size); }` : `constructor(readonly data: ${type}) {}`}
  ${hasGetter ? "get length(): number { return this.data.length; }" : ""}
  [Symbol.add](other: V): V { ${zip("+")} }
  [Symbol.subtract](other: V): V { ${zip("-")} }
  [Symbol.divide](other: V): V { ${zip("/")} }
  [Symbol.multiply](k: number): V { ${make("this.data[i] * k")} }
  [Symbol.negate](): V { ${make("-this.data[i]")} }
  ${chance(0.3) ? `[Symbol.addAssign](other: V): V { ${loop("this.data", "this.data[i] + other.data[i]")} return this; }` : ""}
  root(): V { ${make("Math.sqrt(this.data[i])")} }
}
export const List = ${type};
export function wrap(data: ${type}): V { return Object.assign(new V(${isSized ? 0 : "data"}), { data }); }
`;
}

function writeArraySites({ pick, chance, run }, count) {
  const list = (depth) => {
    const v = () => list(depth - 1);
    if (depth <= 0 || chance(0.1)) return pick("a", "b", "c");
    return run(
      () => `(${v()} ${pick("+", "+", "-", "/")} ${v()})`,
      () => `(${v()} ${pick("+", "-")} ${v()})`,
      () => `(${v()} * ${pick("k", "0.5", "1e9", "(k + 1)")})`,
      () => pick(`(-${v()})`, `${v()}.root()`),
    );
  };
  const body = () =>
    run(
      () => `return [${list(pick(2, 3, 4))}];`,
      () => `const d = ${list(2)}; return [d, d + d * k];`,
      () => `for (let i = 0; i < 3; i++) a += ${list(2)}; return [a];`,
    );
  const sites = Array.from(
    { length: count },
    (_, i) => `function site${i}(a: V, b: V, c: V, k: number) { ${body()} },`,
  );
  return `import { V } from "./class.js";\nexport const sites = [\n ${sites.join("\n ")}\n];\n`;
}

module.exports = { writeArrayClass, writeArraySites };
