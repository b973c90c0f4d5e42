const fs = require("node:fs");

/** The comments that say what is fused, without their places. */
const notesIn = (code) => [...code.matchAll(/^\/\/ symops: \S+ (.*)$/gm)].map(([, note]) => note);

/** Makes a compiled file count, in `globalThis.unfused`, each time that a guard fails. Returns how many it has. */
function countFailedGuards(file) {
  let guards = 0;
  const counting = (head) => (guards++, `${head} globalThis.unfused = (globalThis.unfused ?? 0) + 1;`);
  fs.writeFileSync(
    file,
    fs.readFileSync(file, "utf8").replace(/function _\$unfused\w+\(.*?\) \{/g, counting),
  );
  return guards;
}

const VEC = `export class Vec {
  constructor(readonly x: number, readonly y: number) {
    if (x > 1000) throw new RangeError("too far");
  }
  [Symbol.add](other: Vec): Vec { return new Vec(this.x + other.x, this.y + other.y); }
  [Symbol.multiply](k: number): Vec { return new Vec(this.x * k, this.y * k); }
}
`;

/** It prints `2.5 5 0` if it was fused with the right formulas. The last is the number of failed guards. */
const mainFor = (source) => `import { Vec } from "${source}";
declare const console: { log(text: string): void };
export function move(p: Vec, v: Vec, dt: number): Vec {
  return p + v * dt;
}
const { x, y } = move(new Vec(1, 2), new Vec(3, 6), 0.5);
console.log([x, y, (globalThis as { unfused?: number }).unfused ?? 0].join(" "));
`;

module.exports = { countFailedGuards, mainFor, notesIn, VEC };
