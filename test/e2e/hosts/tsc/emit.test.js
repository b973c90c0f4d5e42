const { originalPositionFor, TraceMap } = require("@jridgewell/trace-mapping");
const { tsconfig, typescriptProject, VEC } = require("../../../support/tsc");

const MAIN = `import { Vec } from "./vec";
declare const console: { log(value: unknown): void };
export let total = new Vec(1);
export const add = (v: Vec) => (total += 2 * v);
add(new Vec(3));
console.log(total.x);
`;

describe.each(["tspc 5.9", "symops tsc 7"])("%s", (compiler) => {
  const build = (files, options, entry) =>
    typescriptProject(
      { "src/vec.ts": VEC, "tsconfig.json": tsconfig(options, entry), ...files },
      { compiler },
    ).build();

  test.each([
    ["commonjs", { module: "commonjs", target: "es2015" }],
    ["module", { module: "nodenext", verbatimModuleSyntax: true, isolatedModules: true }],
    ["module", { module: "esnext", moduleResolution: "bundler" }],
  ])("a %s package with %j", (type, options) => {
    const script =
      "declare const log: unknown;\nclass Own { [Symbol.negate]() { return 5; } }\nif (-new Own() !== 5) throw 1;";
    const files = {
      "package.json": { type },
      "src/main.ts": MAIN.replace("./vec", "./vec.js"),
      "src/script.ts": script,
    };
    const project = build(files, options);
    expect(project.run("out/main.js")).toBe("7\n");
    expect(project.run("out/script.js")).toBe("");
  });

  test("sites typed primitive are left as written, and need no runtime", () => {
    const source = `enum Kind { A = 1 << 2, B = A | 1 }
export function area(shape: { w: number; h: number; name: string }, list: number[], k: Kind) {
  for (let i = 0; i < list.length; i++) list[i] *= -shape.w / (shape.h + Math.abs(k));
  return shape.name + shape.w + list[0]++;
}`;
    const project = build({ "src/plain.ts": source }, { declaration: true });
    project.node(project.bin("tsc"), "--outDir", "stock");
    for (const file of ["plain.js", "plain.d.ts"])
      expect(project.read(`out/${file}`)).toBe(project.read(`stock/${file}`));
  });

  test("types inferred in JavaScript prove nothing", () => {
    const files = {
      "src/double.js": "export const double = (value) => 2 * value;",
      "src/main.ts": `import { double } from "./double";\nimport { Vec } from "./vec";
const doubled = double(new Vec(2));\nexport const sum = doubled + double(new Vec(1));`,
    };
    expect(build(files, { allowJs: true }).run("-p", 'require("./out/main").sum.x')).toBe("6\n");
  });

  test("imports are dropped and const enums inlined as tsc does", () => {
    const project = build({
      "src/erased.ts": "export const enum Axis { X = 1, Y = X << 1 }\nexport class Shape {}\nthrow 1;",
      "src/main.ts": `import { Axis, Shape } from "./erased";\nimport * as all from "./erased";\nimport { Vec } from "./vec";
export const sum: Shape = Axis.Y * new Vec(3) + all.Axis["X"] * new Vec(1);`,
    });
    expect(project.run("-p", 'require("./out/main").sum.x')).toBe("7\n");
  });

  test("JSX", () => {
    const main = `import { Vec } from "./vec";
declare global { namespace JSX { interface IntrinsicElements { dot: { at: Vec; children?: unknown } } } }
const h = (_tag: string, props: { at: Vec }, child: number) => [props.at.x, child];
export const dot = (v: Vec) => <dot at={v + 2 * v}>{(v + v).x}</dot>;`;
    const project = build({ "src/main.tsx": main }, { jsx: "react", jsxFactory: "h" });
    expect(project.run("-p", 'require("./out/main").dot(new (require("./out/vec").Vec)(1)).join()')).toBe(
      "3,2\n",
    );
  });

  test("options and directives", () => {
    const main = `import { Vec } from "./vec";
const [a, b]: any[] = [new Vec(1), new Vec(2)];
export const off = a + b;
export function on() { "use operators"; return [(new Vec(1) + new Vec(2)).x, a - b]; }`;
    const project = build(
      { "src/main.ts": main },
      {},
      { scope: "directive", unmatched: "native", uncompiled: "ignore" },
    );
    expect(project.run("-p", 'const m = require("./out/main"); [m.off, ...m.on()].join()')).toBe(
      "[object Object][object Object],3,NaN\n",
    );
  });

  test("maps point into the user's file", () => {
    const main = `import { Vec } from "./vec";
const v = new Vec(1);
export const é = 2 * v + v, after = "😀", last = v + v;
export function fail(anything: any) {
  return 2 * v
    + v
    - anything;
}
fail({});
`;
    const project = build(
      { "src/main.ts": main },
      { sourceMap: true, inlineSources: true, declaration: true, declarationMap: true },
    );
    expect(project.node("--enable-source-maps", "out/main.js").stderr).toMatch(
      /Vec - Object[^]*at fail \(.*src\/main.ts:7:5\)/,
    );
    expect(JSON.parse(project.read("out/main.js.map")).sourcesContent).toEqual([main]);
    const lines = project.read("out/main.d.ts").split("\n");
    const line = lines.findIndex((each) => each.includes("last: Vec"));
    const position = originalPositionFor(new TraceMap(project.read("out/main.d.ts.map")), {
      line: line + 1,
      column: lines[line].indexOf("last"),
    });
    expect(position).toMatchObject({
      source: "../src/main.ts",
      line: 3,
      column: main.split("\n")[2].indexOf("last"),
    });
  });

  test("a package that ships only declarations", () => {
    const library = build({}, { declaration: true });
    const project = build({
      "node_modules/vectors/package.json": { name: "vectors", main: "vec.js" },
      "node_modules/vectors/vec.js": library.read("out/vec.js"),
      "node_modules/vectors/vec.d.ts": library.read("out/vec.d.ts"),
      "src/vec.ts": 'export { Vec } from "vectors";',
      "src/main.ts": MAIN,
    });
    expect(project.run("out/main.js")).toBe("7\n");
  });

  test("chains of any length", () => {
    const links = ["(2 * P)", "P + c0", "-(-P)", "(P.x > 0 ? P : c0) + c0", "1 * P + c0"];
    const constants = Array.from(
      { length: 300 },
      (_, i) => `const c${i + 1} = ${links[1 + (i % 4)].replaceAll("P", `c${i}`)};`,
    );
    const main = `import { Vec } from "./vec";
const c0 = new Vec(1);
${constants.join("\n")}
export const last = c300, long = c0${" + c0".repeat(299)};`;
    const vec = VEC.replace(/}\n$/, "  [Symbol.negate](): Vec { return -1 * this; }\n}");
    const project = build({ "src/vec.ts": vec, "src/main.ts": main }, { declaration: true });
    expect(project.read("out/main.d.ts")).toContain("last: Vec, long: Vec;");
    expect(project.run("-p", 'const m = require("./out/main"); [m.last.x, m.long.x].join()')).toBe(
      "226,300\n",
    );
  });
});

test.each(["tspc 5.9", "tspc 6", "symops tsc 7"])(
  "%s: with no module or target option, the runtime loads as the file's imports do",
  (compiler) => {
    const files = { "tsconfig.json": tsconfig({ module: undefined, target: undefined }), "src/vec.ts": VEC };
    const output = typescriptProject(files, { compiler }).build().read("out/vec.js");
    expect(output).toContain(
      output.includes("export class") ? 'from "symops/internal"' : 'require("symops/internal")',
    );
  },
);

test("other transformers see the program and run, listed before or after", () => {
  const transformer = (word) => `module.exports = (program, config, { ts }) => (context) => (file) => {
    const visit = (node) => ts.isStringLiteral(node) && node.text === "${word}"
      ? ts.factory.createStringLiteral(program.getTypeChecker().typeToString(program.getTypeChecker().getTypeAtLocation(node.parent.name)))
      : ts.visitEachChild(node, visit, context);
    return visit(file);
  };`;
  const remaker = `module.exports = (program, host, config, { ts }) => ts.createProgram(program.getRootFileNames(), program.getCompilerOptions(), host);`;
  const [ours] = tsconfig().compilerOptions.plugins;
  const project = typescriptProject({
    "first.cjs": transformer("FIRST"),
    "second.cjs": transformer("SECOND"),
    "remake.cjs": remaker,
    "src/vec.ts": VEC,
    "src/main.ts": `${MAIN}const a: string = "FIRST", b: unknown = "SECOND";\nconsole.log([a, b].join());`,
  });
  const [first, second, remake] = [
    { transform: "./first.cjs" },
    { transform: "./second.cjs" },
    { transform: "./remake.cjs", transformProgram: true },
  ];
  for (const plugins of [
    [first, remake, ours, second],
    [first, ours, remake, second],
  ]) {
    expect(
      project
        .write({ "tsconfig.json": tsconfig({ plugins }) })
        .build()
        .run("out/main.js"),
    ).toBe("7\nstring,unknown\n");
  }
});
