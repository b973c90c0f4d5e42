// Where fusion finds its formulas, and what it leaves intact.
const { createBundled, HOSTS } = require("../../support/bundlers");
const { createProject } = require("../../support/project");
const { tsconfig, typescriptProject } = require("../../support/tsc");
const { countFailedGuards, mainFor, notesIn, VEC } = require("./support");

const FILES = { "src/vec.ts": VEC, "src/main.ts": mainFor("./vec.js") };
const SWAPPED = VEC.replace("this.x + other.x", "this.x - other.x");

/** Runs a compiled file that has one fused expression. */
function runFused(project, file, ...flags) {
  expect(countFailedGuards(project.path(file))).toBe(1);
  return project.run(...flags, file).trim();
}

describe.each(["symops tsc 5.9", "symops tsc 7"])("%s", (compiler) => {
  const create = (files) => typescriptProject(files, { compiler });

  test.each(["commonjs", "module"])("fuses with a class in another file, as %s", (type) => {
    const project = create({ ...FILES, "package.json": { type } }).build();
    expect(runFused(project, "out/main.js")).toBe("2.5 5 0");
  });

  test("a guess that has gone stale costs only speed, and an incremental build mends it", () => {
    const project = create({ ...FILES, "tsconfig.json": tsconfig({ incremental: true }) }).build();
    const stale = project.read("out/main.js");
    project.write({ "src/vec.ts": SWAPPED }).build();
    expect(runFused(project, "out/main.js")).toBe("-0.5 5 0");
    expect(runFused(project.write({ "out/main.js": stale }), "out/main.js")).toBe("-0.5 5 1");
  });

  test("fuses with a referenced project", () => {
    const project = create({
      "lib/tsconfig.json": tsconfig({ composite: true }),
      "lib/src/vec.ts": VEC,
      "tsconfig.json": { ...tsconfig(), references: [{ path: "lib" }] },
      "src/main.ts": mainFor("../lib/out/vec.js"),
    }).build("--build");
    expect(runFused(project, "out/main.js")).toBe("2.5 5 0");
  });

  test.each(["as compiled", "bundled and minified"])("fuses with a published library, %s", (form) => {
    const library = create({ "src/index.ts": VEC, "tsconfig.json": tsconfig({ declaration: true }) }).build();
    const bundle = `const { outputFiles } = require("esbuild").buildSync({
      entryPoints: ["out/index.js"], bundle: true, minify: true, format: "cjs", packages: "external", write: false,
    });
    process.stdout.write(outputFiles[0].text);`;
    const compiled = library.read("out/index.js");
    const isPlain = form === "as compiled";
    const main = isPlain ? "types/index.js" : "dist/bundle.js";
    const project = create({
      "node_modules/vectors/package.json": { main, types: "types/index.d.ts", dependencies: { symops: "*" } },
      "node_modules/vectors/types/index.d.ts": library.read("out/index.d.ts"),
      [`node_modules/vectors/${main}`]: isPlain
        ? compiled
        : createProject({ "out/index.js": compiled }).run("-e", bundle),
      "src/main.ts": mainFor("vectors"),
    }).build();
    expect(runFused(project, "out/main.js")).toBe("2.5 5 0");
    const uncompiled = 'const { Vec } = require("vectors"); new Vec(1, 2)[Symbol.add](new Vec(3, 4)).y';
    expect(project.run("-p", uncompiled)).toBe("6\n");
  });

  test("fuses with the rules of a class that has no operator methods", () => {
    const project = create({
      "src/vec.ts": `import { defineOperator } from "symops";
        export class Vec { constructor(readonly x: number, readonly y: number) {} }
        export interface Vec { [Symbol.add](other: Vec): Vec; [Symbol.multiply](k: number): Vec }
        defineOperator("+", Vec, Vec, (a, b) => new Vec(a.x + b.x, a.y + b.y));
        defineOperator("*", Vec, Number, (a, k) => new Vec(a.x * k, a.y * k));`,
      "src/main.ts": mainFor("./vec.js"),
    }).build();
    expect(runFused(project, "out/main.js")).toBe("2.5 5 0");
  });

  test("only a class that is exported, or fused in its own file, carries its formulas", () => {
    const named = (name) => VEC.replace("export ", "").replaceAll("Vec", name);
    const project = create({
      "src/main.ts": `${["Listed", "Fused", "Idle"].map(named).join("")}export { Listed };
        export const move = (k: number) => [new Fused(1, 2) * k * k, new Idle(1, 2).x * k];`,
    }).build();
    const carried = [...project.read("out/main.js").matchAll(/=\{name:(\w+)/g)].map(([, name]) => name);
    expect(carried).toEqual(["Listed", "Fused"]);
  });

  test("fuses with a class that is declared later, and with a constant enum", () => {
    const project = create({
      "src/main.ts": `declare const console: { log(...values: unknown[]): void };
        const enum Index { Second = 1 }
        class Point {
          constructor(readonly x: number) {}
          [Symbol.subtract](other: Point): Span { return new Span(this.x - other.x); }
        }
        class Span {
          constructor(readonly x: number) {}
          [Symbol.add](other: Span): Span { return new Span(this.x + other.x); }
        }
        function reach(a: Point, b: Point, spans: Span[]) { return spans[Index.Second] + (a - b); }
        const given = [new Point(5), new Point(2), [new Span(0), new Span(4)]] as const;
        const once = () => reach(given[0], given[1], [...given[2]]).x;
        console.log(once(), (globalThis as { unfused?: number }).unfused, reach(Object.create(given[0], { [Symbol.subtract]: { value: () => new Span(1) } }), given[1], [...given[2]]).x);
        export {};`,
    }).build();
    expect(runFused(project, "out/main.js")).toBe("7 undefined 5");
  });

  test.each(["es2022", "es2015"])(
    "reads imports and exports in their turn, for a default export, in %s",
    (target) => {
      const project = create({
        "tsconfig.json": tsconfig({ target }),
        "src/vec.ts": `${VEC.replace("export class", "export default class")}
        export let wind = new Vec(0, 0);
        export function blow() { wind = new Vec(1, 2); }`,
        "src/main.ts": mainFor("./vec.js")
          .replace("{ Vec }", "Vec, { blow, wind }")
          .replace("export function", "export let drift = new Vec(0, 0);\nblow();\nexport function")
          .replace("p + v * dt", "v * dt + wind + drift"),
      }).build();
      expect(countFailedGuards(project.path("out/main.js"))).toBe(2);
      expect(project.run("out/main.js")).toBe("2.5 5 0\n");
      const spied = `const { default: Vec } = require("./out/vec.js");
      const real = Vec.prototype[Symbol.add];
      Vec.prototype[Symbol.add] = function (other) { return real.call(this, other); };
      require("./out/main.js");`;
      expect(project.run("-e", spied)).toBe("2.5 5 1\n");
    },
  );

  test("a stack points at the user's line", () => {
    const main = FILES["src/main.ts"].replace("0.5", "500");
    const project = create({
      ...FILES,
      "src/main.ts": main,
      "tsconfig.json": tsconfig({ sourceMap: true }),
    }).build();
    const { stderr } = project.node("--enable-source-maps", "out/main.js");
    const frames = [...stderr.matchAll(/^ +at .*src.(\w+\.ts:\d+)/gm)].map(([, place]) => place);
    expect(frames.slice(0, 2)).toEqual(["vec.ts:3", "vec.ts:6"]);
    expect(new Set(frames.slice(2))).toEqual(new Set(["main.ts:4", "main.ts:6"]));
  });

  test("symops show says what is fused, and why the rest is not", () => {
    const project = create({
      "tsconfig.json": tsconfig({ removeComments: true }),
      "src/vec.ts": VEC,
      "src/main.ts": `import { Vec } from "./vec.js";
        class Child extends Vec {}
        class Slow {
          x = 0;
          [Symbol.add](other: Slow): Slow { for (;;) return other; }
          [Symbol.multiply](k: number): Slow { ${"if (k > 1) k--;".repeat(12)} return new Slow(); }
        }
        export const all = (a: Vec, child: Child, slow: Slow, n: number) => [a + a * n, a + a, child * n + child, slow + slow + slow, slow * n * n, n * n];
        export const once = new Vec(1, 2) * 2 * 3;`,
    });
    const show = () => notesIn(project.run(project.bin("symops"), "show", "src/main.ts"));
    expect(show()).toEqual([
      "fused",
      "fused",
      "not fused: the class Child extends another class",
      "not fused: Slow[Symbol.add] has a for statement that does more than fill an array",
      "not fused: Slow[Symbol.multiply] is too long, or has too many branches",
      "not fused: it is outside any function or loop, and runs only once",
    ]);
    project.write({ "symops.config.json": { fuse: false } });
    expect(new Set(show())).toEqual(new Set(['not fused: the option "fuse" is false']));
    expect(project.build().read("out/vec.js")).not.toContain("stamp");
  });
});

test("a running total follows its variable when the compiler renames that for ES5", () => {
  const project = typescriptProject({
    "tsconfig.json": tsconfig({ target: "es5" }),
    "src/vec.ts": VEC.replace(/if .*/, ""),
    "src/main.ts": `import { Vec } from "./vec.js";
      export function sums(step: Vec): number[] {
        const sum = new Vec(100, 100);
        let inner;
        {
          let sum = new Vec(0, 0);
          for (let i = 0; i < 4; i++) sum += step * i;
          inner = sum.x;
        }
        return [inner, sum.x];
      }`,
  }).build();
  expect(project.read("out/main.js")).toMatch(/_\$n\d+ = new /);
  const call = 'require("./out/main.js").sums(new (require("./out/vec.js").Vec)(3, 1)).join()';
  expect(project.run("-p", call)).toBe("18,100\n");
});

test("a watcher fuses anew after a method's body has changed", async () => {
  const project = typescriptProject(FILES, { compiler: "symops tsc 5.9" });
  const watcher = project.watch();
  try {
    await watcher.next();
    project.write({ "src/vec.ts": SWAPPED });
    await watcher.next();
    expect(runFused(project, "out/main.js")).toBe("-0.5 5 0");
  } finally {
    watcher.stop();
  }
});

test.each(HOSTS)("%s fuses with types, and drops an unused class if it would without", (host) => {
  const unused = VEC.replaceAll("Vec", "Unused").replace("too far", "never shipped");
  const project = createBundled(host, {
    "src/vec.ts": VEC + unused,
    "src/main.ts": mainFor("./vec.ts"),
    "tsconfig.json": tsconfig({ allowImportingTsExtensions: true, noEmit: true }),
  });
  const jobs = [true, false].map((fuse) => ({
    name: `${fuse}`,
    entries: ["main.ts"],
    options: { types: true, fuse },
  }));
  expect(project.build(...jobs)).toMatchObject({ status: 0, output: "" });
  const [fused, unfused] = jobs.map(
    ({ name }) => `out/${name}/main.ts/main.${host === "webpack" ? "cjs" : "mjs"}`,
  );
  const isKept = (bundle) => project.read(bundle).includes("never shipped");
  expect([isKept(fused), isKept(unfused)]).toEqual(Array(2).fill(host === "webpack" || host === "esbuild"));
  expect(runFused(project, fused)).toBe("2.5 5 0");
});

describe.each([
  ["5.9", "current"],
  ["7", "typescript7"],
])("symops/babel with the types of TypeScript %s", (_, stack) => {
  const BUILD = `const fs = require("node:fs");
    const from = require("node:module").createRequire(${JSON.stringify(__filename)});
    const plugins = [[require("symops/babel"), { types: true }], from("@babel/plugin-transform-modules-commonjs")];
    fs.mkdirSync("out", { recursive: true });
    for (const name of ["vec", "main"]) {
      const { code } = from("@babel/core").transformFileSync("src/" + name + ".ts", { plugins, presets: [from("@babel/preset-typescript")] });
      fs.writeFileSync("out/" + name + ".js", code);
    }`;

  test("fuses, and takes no type at its word", () => {
    const main = `\uFEFF${FILES["src/main.ts"]}
      const sizes: number[] = JSON.parse("[]");
      Object.assign(sizes, [new Vec(1, 1)]);
      console.log(String(Object((() => sizes[0] * 4)()).y));`;
    const project = createProject(
      { ...FILES, "src/main.ts": main, "tsconfig.json": tsconfig(), "build.js": BUILD },
      { stack },
    );
    project.run("build.js");
    expect(runFused(project, "out/main.js")).toBe("2.5 5 0\n4");
  });
});
