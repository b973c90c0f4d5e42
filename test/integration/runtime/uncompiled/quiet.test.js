// The alarm is on by default, so it must leave right code as it is.
const { createProject } = require("../../../support/project");
const { typescriptProject } = require("../../../support/tsc");

const CLASSES = `import "symops/collections";
import "symops/decimal.js";
import Decimal from "decimal.js";
class Vec { x = 1; [Symbol.add]() { return this; } }
class Heir extends Vec { [Symbol.negate]() { return this; } }
class Money extends Vec { toString() { return "1.50"; } }
class Metres extends Vec { valueOf() { return 2; } }
export const values = [new Vec(), new Heir(), new Money(), new Metres(), new Decimal("12345678901234567890"), new Set([1]), [1, 2]];`;

const USES = `import { format } from "node:util";
import _ from "lodash";
import { values } from "./classes.mjs";
const uses = [
  (v) => \`\${v}\`, String, Number, BigInt, isNaN, (v) => "is " + v, (v) => v + "", (v) => Math.max(v, 1), (v) => [v].join(), (v) => ({ [v]: 1 }),
  (v) => format("%s %d", v, v), (v) => Buffer.from(v), (v) => JSON.stringify(v), (v) => /\\d/.test(v) && !Array.isArray(v) && new Intl.NumberFormat("en").format(v),
  (v) => _.template("<%= v %>")({ v }), (v) => _.toString(v), (v) => new Function("v", "return '' + v")(v),
];
for (const value of values)
  for (const use of uses) try { console.log(use(value)); } catch (error) { console.log(error.code ?? error.name); }
// Optimised code must leave the same frames.
let sum = 0;
for (let index = 0; index < 40_000; index++) sum += Number(values[2]);
console.log(sum);`;

test.each(["current", "next"])(
  "fair conversions give what they give without it, on the Node of %s",
  (stack) => {
    const project = createProject({ "classes.mjs": CLASSES, "main.mjs": USES });
    const run = (uncompiled) => {
      project.write({ "symops.config.json": { uncompiled } });
      return createProject({}, { stack }).run(
        "--import",
        project.resolve("symops/register"),
        project.path("main.mjs"),
      );
    };
    expect(run("throw")).toBe(run("ignore"));
  },
);

const LIBRARY = `import "symops/decimal.js";
export class Vec { [Symbol.add]() { return "sum"; } toString() { return "v"; } }`;

test("a library's users are left alone, unless they have symops too", () => {
  const project = createProject({
    "vec.js": LIBRARY,
    "node_modules/vec/package.json": { type: "module" },
    "app.mjs": "export const sum = (a, b) => a + b;",
    "missed.mjs": `import Decimal from "decimal.js"; import { Vec } from "vec";
try { console.log("a " + new Vec(), new Decimal(5) + 1); } catch (error) { console.log(error.name); }`,
    "symops.config.json": { exclude: "missed.mjs" },
  });
  const compile = 'require("@babel/core").transformFileSync("vec.js", { plugins: ["symops/babel"] }).code';
  project.write({ "node_modules/vec/index.js": project.run("-p", compile) });
  expect(project.run("missed.mjs")).toBe("a v 51\n");
  expect(project.run("--import", "symops/register", "--import", "./app.mjs", "missed.mjs")).toBe(
    "OperatorError\n",
  );
});

test("a template literal that Babel turns into + is quiet", () => {
  const project = createProject({
    "main.cjs": 'class V { [Symbol.add]() {} toString() { return "v"; } }\nconsole.log(`a ${new V()}`);',
  });
  const options = '{ plugins: ["symops/babel"], presets: [["@babel/preset-env", { loose: true }]] }';
  project.write({
    "out/main.cjs": project.run(
      "-p",
      `require("@babel/core").transformFileSync("main.cjs", ${options}).code`,
    ),
  });
  expect(project.run("out/main.cjs")).toBe("a v\n");
});

describe("a decimal behind a number annotation", () => {
  const SORTED = "-1e+1,-3,0,3e-10,3,1e+1,3e+29\n";
  const files = {
    "src/main.ts": `import "symops/decimal.js";
import { Decimal } from "decimal.js";
declare const console: any;
const load = (price: Decimal): any => ({ price });
const sorted = (): string => {
  const rows: { price: number }[] = [31, -10, 1e-9, -31, 10, 0, 1e30].map((n) => load(new Decimal(n).div(3)));
  return rows.sort((a, b) => (a.price < b.price ? -1 : 1)).map(({ price }) => price.toPrecision(1)).join();
};
const [five, third, tenth]: { price: number }[] = [new Decimal(5), new Decimal(10).div(3), new Decimal(31).div(3)].map(load);
for (const run of [() => five.price + 1, () => tenth.price > third.price, () => "is " + load(new Decimal("1.5")).price, () => sorted()])
  try { console.log(run()); } catch (error: any) { console.log(error.name); }`,
  };

  test("is refused in a sum and compares as a number, and in a bundle adds as one", () => {
    const project = typescriptProject(files, { compiler: "symops tsc 5.9" }).build(
      "--module",
      "preserve",
      "--moduleResolution",
      "bundler",
    );
    project.write({ "package.json": { type: "module" } });
    expect(project.run("out/main.js")).toBe("OperatorError\ntrue\nis 1.5\n" + SORTED);
    for (const flags of [[], ["--packages=external"]]) {
      project.spawn(
        project.bin("esbuild"),
        "out/main.js",
        "--bundle",
        "--format=esm",
        "--outdir=dist",
        ...flags,
      );
      expect(project.run("dist/main.js")).toBe("6\ntrue\nis 1.5\n" + SORTED);
    }
  });
});

test("a typed file whose operands are all primitives stays as tsc writes it", () => {
  const source = 'export const label = (count: number, unit: { name: string }) => "x" + count + unit.name;\n';
  const project = typescriptProject({ "src/label.ts": source }, { compiler: "symops tsc 5.9" }).build();
  project.run(project.bin("tsc"), "--outDir", "stock");
  expect(project.read("out/label.js")).toBe(project.read("stock/label.js"));
});
