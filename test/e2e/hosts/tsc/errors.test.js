const { stripVTControlCharacters } = require("node:util");
const { COMPILERS, ENTRY, tsconfig, typescriptProject, VEC } = require("../../../support/tsc");

const header = 'import { Vec } from "./vec";\nconst v = new Vec(1);\n';
const utf16 = (text) => Buffer.from(`\ufeff${text}`, "utf16le");
const MISTAKE = `${header}export const face = ["😀é", v + v, 2 * v + 1];\n`;
const REPORT = `(3,36): error TS2365: Operator '+' cannot be applied to types 'Vec' and 'number'.
  'Vec' accepts 'Vec' on its right, through [Symbol.add].
`;

describe.each(["tspc 5.9", "tspc 6", "symops tsc 7"])("%s", (compiler) => {
  const create = (files, name) => typescriptProject({ "src/vec.ts": VEC, ...files }, { compiler, name });

  test("an undefined pairing is reported in place, however the file is saved", () => {
    const project = create(
      {
        "base.json": `\ufeff// The shared options\r\n${JSON.stringify(tsconfig())}`,
        "tsconfig.json": '{ /* all inherited */ "extends": "./base.json", }',
        "src/a bom.ts": `\ufeff${MISTAKE}`,
        "src/crlf.ts": MISTAKE.replaceAll("\n", "\r\n"),
        "src/plain.ts": MISTAKE,
        "src/utf16.ts": utf16(MISTAKE),
      },
      "with spaces é ",
    );
    const stdout = ["a bom", "crlf", "plain", "utf16"].map((name) => `src/${name}.ts${REPORT}`).join("");
    expect(project.tsc()).toMatchObject({ status: 2, stdout });
  });

  test("--pretty shows the user's own text", () => {
    const { stdout } = create({ "src/main.ts": MISTAKE }).tsc("--noEmit", "--pretty");
    const lines = stripVTControlCharacters(stdout).split("\n");
    expect(lines[0]).toMatch(/^src\/main.ts:3:36 - error TS2365: /);
    expect(lines[3]).toBe('3 export const face = ["😀é", v + v, 2 * v + 1];');
    expect(lines[4].trim()).toBe("~".repeat("2 * v + 1".length));
    expect(stdout).toContain("Found 1 error in src/main.ts");
  });

  test("other errors keep their place and words", () => {
    const project = create({
      "src/main.ts": `${header}export const n: number = v + v, m = (2 * v + v).y + missing;
class Unit<U> { u?: U; [Symbol.subtract]<T extends U>(other: Unit<T>) { return other; } }
export const wrong = new Unit<string>() - new Unit<number>();
// @ts-expect-error
v + v;
`,
    });
    expect(project.tsc("--noEmit").stdout)
      .toBe(`src/main.ts(3,14): error TS2322: Type 'Vec' is not assignable to type 'number'.
src/main.ts(3,49): error TS2339: Property 'y' does not exist on type 'Vec'.
src/main.ts(3,53): error TS2304: Cannot find name 'missing'.
src/main.ts(5,22): error TS2365: Operator '-' cannot be applied to types 'Unit<string>' and 'Unit<number>'.
  'Unit<string>' accepts 'Unit<T>' on its right, through [Symbol.subtract].
  'Unit<number>' has no [Symbol.reverseSubtract] method.
src/main.ts(6,1): error TS2578: Unused '@ts-expect-error' directive.
`);
  });

  test("exit codes, --noEmit and noEmitOnError are tsc's", () => {
    const project = create({ "src/main.ts": MISTAKE });
    const stock = create({ "src/vec.ts": "export const n: number = '';" });
    for (const flag of ["--noEmit", "--noEmitOnError"]) {
      expect(project.tsc(flag).status).toBe(stock.node(stock.bin("tsc"), flag).status);
    }
    expect(project.exists("out")).toBe(false);
    project.write({ "src/main.ts": `${header}export const sum = v + v;` }).build("--noEmitOnError");
    expect(project.run("-p", 'require("./out/main").sum.x')).toBe("2\n");
  });

  test("JavaScript files are checked too, with their JSDoc casts", () => {
    const main = `${header}export const f = (/** @type {unknown} */ u) => /** @type {Vec} */ (u) + v + 1;`;
    const project = create({
      "tsconfig.json": tsconfig({ allowJs: true, checkJs: true }),
      "src/main.js": main,
    });
    expect(project.tsc("--noEmit").stdout).toBe(`src/main.js${REPORT.replace("36", "67")}`);
  });

  test("an expression past the limit says so, and numbers do not count towards it", () => {
    const main = `${header}export const fine = (v.x${" + v.x".repeat(500)}) * v;\nexport const deep = v${" + v".repeat(2000)};`;
    expect(create({ "src/main.ts": main }).tsc("--noEmit").stdout).toMatch(
      /^src\/main.ts\(4,21\): error TS2365: .*more than 400 overloaded operators deep.*\n$/,
    );
  });

  test("a syntax error is tsc's own", () => {
    const main = `${header}export const a = v + v;\nconst b = (v + ;\nconst f = (x: any) => x * ;`;
    const project = create({ "tsconfig.json": tsconfig({ declaration: true }), "src/main.ts": main });
    const stock = project.node(project.bin("tsc"));
    expect(stock.stdout).toMatch(/main.ts\(4,16\): error TS1109/);
    expect(project.tsc()).toMatchObject({ status: stock.status, stdout: stock.stdout });
  });

  test("a bad option lists the valid ones", () => {
    const { status, output } = create({ "tsconfig.json": tsconfig({}, { unmatched: "ignore" }) }).tsc();
    expect(status).not.toBe(0);
    expect(output).toContain(
      'option "unmatched" cannot be "ignore". Valid values: "throw", "native", "throw-if-overloading".',
    );
    expect(output).toMatch(/compilerOptions.plugins in .*tsconfig.json/);
  });
});

test.each(Object.keys(COMPILERS).slice(0, 2))(
  "%s: an entry without transformProgram shows the right one",
  (compiler) => {
    const config = tsconfig({ plugins: [{ transform: "symops/typescript" }] });
    const project = typescriptProject({ "tsconfig.json": config, "src/vec.ts": VEC }, { compiler });
    const { status, output } = project.tsc();
    expect(status).not.toBe(0);
    expect(JSON.parse(/\{ "name": "symops.*\}/.exec(output.split("Error: symops").at(-1))[0])).toEqual(ENTRY);
    expect(project.exists("out")).toBe(false);
  },
);
