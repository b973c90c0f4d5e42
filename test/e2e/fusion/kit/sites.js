// Writes functions with expressions on `V`. `run.js` gives them their operands.

const PARAMETERS = "a: V, b: V, c: V, k: number, box: Box, list: V[]";

function writeSites({ pick, chance, run }, { size, isInPlace }, count) {
  const leaf = () =>
    chance(0.6)
      ? pick("a", "b", "c")
      : pick(
          "box.v",
          "box.v",
          "box.sly",
          "list[1]",
          "list[box.i]",
          "box.take()",
          "shared",
          `new V(${Array(size).fill("k")})`,
          "(k > 1 ? a : b)",
        );
  const vector = (depth) => {
    const [v, n] = [() => vector(depth - 1), () => number(depth - 1)];
    if (depth <= 0 || chance(0.1)) return leaf();
    if (chance(0.04))
      return run(
        () => `(a += ${v()})`,
        () => `(b = ${v()})`,
        () => `(box.v *= ${n()})`,
      );
    return run(
      () => `(${v()} + ${v()})`,
      () => `(${v()} + ${v()})`,
      () => `(${v()} - ${v()})`,
      () => `(${v()} * ${n()})`,
      () => `(${n()} * ${v()})`,
      () => `(${v()} / ${n()})`,
      () => `(-${v()})`,
      () => pick(`${v()}.unit()`, `${v()}.plus(${v()})`),
    );
  };
  const number = (depth) => {
    const [v, n] = [() => vector(depth - 1), () => number(depth - 1)];
    if (depth <= 0 || chance(0.5))
      return pick("k", "k", "2", "0.1", "1", "box.k", "Math.PI", "a.x", "Kind.Two");
    return run(
      () => `${v()}.dot(${v()})`,
      () => `${v()}.${pick("x", "x", "length")}`,
      () => `(${n()} ${pick("+", "*", "-")} ${n()})`,
      () => `Math.min(${n()}, ${n()})`,
    );
  };
  /** A running total, with some of the ways in which other code can see it. */
  const total = () => {
    const statement = () =>
      run(
        () => `t += ${vector(1)};`,
        () => `t = t * ${number(0)} + ${leaf()};`,
        () => `t = ${vector(1)} - t;`,
        () => `u += t * ${number(0)};`,
        () => pick("t *= k;", "t = -t;", "t += t;", "t = t + box.sly + t;", "t = (t + a).unit();"),
        () =>
          pick("seen.push(t);", "if (i === 1) seen.push(t, t);", "seen.push(t.x);", "seen.push({ t }.t);"),
        // Operators that are not fused.
        () => pick("seen.push(t + (b as any));", "seen.push((k as any) * t);", "t.x += 1;", "t.x++;"),
        () => pick("if (i === 2) t = b;", "u = t;", "if (t == u) continue;", "t = t + (seen.push(t), a);"),
        () => pick("if (t.x > 3) return [t, u, seen];", "t += Array.of(t)[0];", "t.plus(u);", "c = t + u;"),
      );
    const statements = Array.from({ length: pick(1, 2, 3) }, statement);
    statements.splice(pick(0, 1), 0, `t += ${vector(1)};`);
    const loop = `for (let i = 0; i < 4; i++) { ${statements.join(" ")} }`;
    return `let t = a, u = b; const seen: unknown[] = []; ${chance(0.2) ? `try { ${loop} } catch {}` : loop} return [t, u, c, seen];`;
  };
  const body = () => {
    if (chance(0.3)) return total();
    const v = () => vector(pick(1, 2, 2, 3, 4));
    const update = () => pick(`+= ${v()}`, `+= ${v()}`, `*= ${number(2)}`);
    return run(
      () => `return ${v()};`,
      () => `const result = ${v()}; return [result, ${v()}];`,
      () => `return Array.of(${v()})[0];`,
      () => `return ${number(3)};`,
      () => `return (box.v *= k).plus(${pick("a.unit()", v())}).x;`,
      () => `return ${v()} ${pick("<", ">=", "==", "!=")} ${v()};`,
      () => `for (let i = 0; i < 2; i++) c = ${v()}; return c;`,
      () => `${pick("a", "box.v", "list[box.i]", "shared")} ${update()}; return [a, shared];`,
      () => `${pick("a", "box.v")} -= ${v()}; return a;`,
      () =>
        isInPlace
          ? `const same = b; same ${update()}; box.fixed ${update()}; return same;`
          : `return ${v()};`,
    );
  };
  const sites = Array.from(
    { length: count },
    (_, index) => `function site${index}(${PARAMETERS}) { ${body()} }`,
  );
  return `import { V } from "./class.js";
interface Box { v: V; readonly fixed: V; sly: V; k: number; i: number; take(): V }
enum Kind { Two = 2 }
let shared: V;
export function share(value: V) { shared = value; }
${sites.join("\n")}
export const sites = [${sites.map((_, index) => `site${index}`)}];
`;
}

module.exports = { writeSites };
