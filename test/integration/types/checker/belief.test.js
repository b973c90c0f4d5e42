// Which operands a typed build leaves as they are written. test/fixtures/types runs those whose types are false.
const { tsconfig, typescriptProject, VEC } = require("../../../support/tsc");

const DECLARATIONS = `export type Metres = number;
export enum Level { Low, High }
export interface Point { x: Metres; level: Level; next?: Point }
export type Shape = { kind: "round"; size: number; radius: number } | { kind: "square"; size: number };
export class Counter { count = 0; start: Point = { x: 0, level: 0 }; get half(): number { return 1; } inferred() { return 1; } }
export declare function either(a: string): number;
export declare function either(a: number): bigint;
export declare function mixed(a: string): number;
export declare function mixed(a: number): Point;
export declare const point: Point, shape: Shape, list: number[], points: Point[], bytes: Uint8Array, anything: any;
export declare const table: Map<string, Point>, later: Promise<Point>;
export const LIMIT = 10, literal = { x: 1 };
export const copied = point.x;
export let moving = 1;
export const move = (): void => void (moving = anything);
`;
const IMPORTS =
  'import { anything, bytes, copied, Counter, either, later, LIMIT, list, literal, mixed, moving, point, points, shape, table } from "./declarations";';

/** In each line, `% 7` is the operator in question. */
const BELIEVED = [
  "point.x % 7",
  "point.level % 7",
  "shape.size % 7",
  "new Counter().count % 7",
  "new Counter().half % 7",
  "new Counter().start.x % 7",
  "((n = 1) => n % 7)",
  "LIMIT % 7",
  "Object.values(literal).length % 7",
  "list.length % 7",
  "points.reduce((sum, each) => each.x % 7, 0)",
  "(() => { let n = point.x; n += list[0]; return n % 7; })",
  "(() => { const { x } = point, [first] = list; return (x + first) % 7; })",
  "Math.round(anything) % 7",
  "either('') % 7",
  "list[0] % 7",
  "bytes[0] % 7",
  "(() => { for (const n of list) return n % 7; })",
  "list.map((n) => n % 7)",
  "points.map((_, index) => index % 7)",
  "points.filter(Boolean).map((each) => each.x % 7)",
  "(anything as number) % 7",
];
const GUARDED = [
  "anything % 7",
  "point.next!.x % 7",
  "points.reduce((sum, each) => sum + each.x, 0) % 7",
  "table.get('')!.x % 7",
  "later.then((each) => each.x % 7)",
  "(point.next?.x ?? 0) % 7",
  "((row: { [name: string]: number }) => row.it % 7)",
  "((row: Record<string, number>) => row.it % 7)",
  "copied % 7",
  "literal.x % 7",
  "({ ...point }).x % 7",
  "shape.kind === 'round' && shape.radius % 7",
  "((n: number | Counter) => typeof n === 'number' && n % 7)",
  "new Counter().inferred() % 7",
  "mixed('') % 7",
  "moving % 7",
  "[anything * 2][0] % 7",
  "list.reduce((sum) => sum + anything * 2, 0) % 7",
  "((n: ReturnType<Counter['inferred']>) => n % 7)",
];

describe.each(["tspc 5.9", "symops tsc 7"])("%s", (compiler) => {
  /** Compiles each text as a file, and returns those that need the runtime. */
  function rewritten(texts, { extension = "ts", options, others } = {}) {
    const files = Object.fromEntries(texts.map((text, index) => [`src/case${index}.${extension}`, text]));
    const project = typescriptProject(
      { "tsconfig.json": tsconfig(options), "src/declarations.ts": DECLARATIONS, ...others, ...files },
      { compiler },
    );
    const { output } = project.tsc();
    return {
      output,
      texts: texts.filter((_, index) => project.read(`out/case${index}.js`).includes('"symops/internal"')),
    };
  }
  const asFile = (line) => `${IMPORTS}\nexport const result = ${line};`;

  test.each([
    ["can overload", VEC],
    ["cannot", "export {};"],
  ])("in a program that %s, only what is believed is left as written", (_, vec) => {
    const found = rewritten([...BELIEVED, ...GUARDED].map(asFile), { others: { "src/vec.ts": vec } });
    expect(found).toEqual({ output: "", texts: GUARDED.map(asFile) });
  });

  test("nothing is believed of a file with a type error, shown or hidden, that an overloading class can reach", () => {
    const header = 'import { Vec } from "./vec";\nconst vec = new Vec(1);\n';
    const use = "export const twice = () => held.n * 2;";
    const guarded = [
      `${header}export const held: { n: number } = { n: vec };\n${use}`,
      `${header}// @ts-ignore\nconst held: { n: number } = { n: vec };\n${use}`,
      `import { held } from "./case0";\n${use}`,
    ];
    const left = [
      `${header}const held: { n: number } = { n: vec.x };\n${use}`,
      `const held: { n: number } = { n: "no class comes here" };\n${use}`,
    ];
    expect(rewritten([...guarded, ...left], { others: { "src/vec.ts": VEC } }).texts).toEqual(guarded);
  });

  test("JSDoc is JavaScript's annotations, where it is checked", () => {
    const left = [
      "/** @param {number} n */\nexports.f = (n) => n % 7;",
      "/** @param {{ n: number }} a */\nexports.f = (a) => a.n % 7;",
      "/** @returns {number} */\nconst g = () => 1;\nexports.f = () => g() % 7;",
      'exports.f = () => /** @type {number} */ (JSON.parse("1")) % 7;',
      "exports.A = class { constructor() { this.n = 0; } f() { return this.n % 7; } };",
    ];
    const guarded = [
      "const a = { n: 1 };\nexports.a = a;\nexports.f = () => a.n % 7;",
      "exports.n = 1;\nexports.f = () => exports.n % 7;",
      'const { n } = require("./case6");\nexports.f = () => n % 7;',
      'exports.A = class { constructor() { this.n = 0; } f() { this.n = JSON.parse("1"); return this.n % 7; } };',
    ];
    const all = [...left, ...guarded];
    const compile = (checkJs) => rewritten(all, { extension: "js", options: { allowJs: true, checkJs } });
    expect(compile(true)).toEqual({ output: "", texts: guarded });
    expect(compile(false).texts).toEqual(all);
  });

  test("keys that no text search finds are honoured", () => {
    const project = typescriptProject(
      {
        "tsconfig.json": tsconfig({ allowJs: true }),
        "node_modules/units/package.json": { types: "lib.d.ts" },
        "node_modules/units/lib.d.ts":
          'import "symops";\nexport class Unit { n: number; [Symbol.add](other: Unit): string }',
        "node_modules/units/index.js": `class Unit {}
for (const token of ["+"]) Unit.prototype[Symbol.for(token)] = () => "added";
exports.Unit = Unit;`,
        "src/typed.ts": 'import { Unit } from "units";\nexport const sum: string = new Unit() + new Unit();',
        "src/plain.js": "exports.add = (a, b) => a + b;",
      },
      { compiler },
    ).build();
    const sums =
      'const { Unit } = require("units"); require("./out/typed").sum + require("./out/plain").add(new Unit(), new Unit())';
    expect(project.run("-p", sums)).toBe("addedadded\n");
  });
});
