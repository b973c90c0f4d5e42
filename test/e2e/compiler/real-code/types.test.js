// A TypeScript project with no overloads has the same diagnostics and declarations with and without symops.
const fs = require("node:fs");
const { isLong } = require("../../../support/mode");
const { createProject, readFolder } = require("../../../support/project");

const ENTRY = { name: "symops/editor", transform: "symops/typescript", transformProgram: true };

// Errors at, inside and after operators, and types that are inferred from operators.
const MISTAKES = `
export const mixed = 1n + 1;
export const missing = (a?: number) => a * 2;
export const wrong = (a: number, b: number): string => a - b;
export const typo = (a: { size: number }) => -a.size + a.sise;
export const dates = (a: Date, b: Date) => [a < b, +a - +b];
export const loose = (a: any, b: string | number) => [a + 1, a * 2, a + "", b + "", -a, a++, b == 1];
export const generic = <T extends number>(a: T) => a + a;
export const narrowed = (a: string | null | undefined) => (a == null ? undefined : a);
export enum Flag { A = 1 << 0, B = A << 1, Both = A | B }
export const negative = -1;
`;
// Naming a key switches on the checked view, for the whole program.
const OVERLOADS = `
class Metres { [Symbol.add](other: Metres): Metres { return other; } }
export const sum: Metres = new Metres() + new Metres();
`;

function check(sources, plugins) {
  const compilerOptions = {
    strict: true,
    noUncheckedIndexedAccess: true,
    target: "es2022",
    module: "preserve",
    declaration: true,
    skipLibCheck: true,
    types: [],
    rootDir: "src",
    outDir: "out",
    plugins,
  };
  const project = createProject({ ...sources, "tsconfig.json": { compilerOptions, include: ["src"] } });
  const { status, output } = project.node(project.bin("tspc"));
  const declarations = fs
    .readdirSync(project.path("out"), { recursive: true })
    .filter((file) => file.endsWith(".d.ts") && file !== "overloads.d.ts")
    .map((file) => [file, project.read(`out/${file}`)]);
  return { result: { status, output, declarations: Object.fromEntries(declarations) }, project };
}

describe.each(isLong ? ["rxjs", "zod"] : ["rxjs"])("%s", (name) => {
  const files = Object.entries(readFolder(`node_modules/${name}/src`, "src/"));
  const own = files.filter(([file]) => file.endsWith(".ts") && !/\/(tests|benchmarks)\//.test(file));
  const sources = { ...Object.fromEntries(own), "src/mistakes.ts": MISTAKES };
  let expected;
  beforeAll(() => {
    expected = check(sources, []).result;
    expect(expected.output).toContain("mistakes.ts(2,22): error TS2365");
    expect(Object.keys(expected.declarations).length).toBeGreaterThan(50);
  });

  test.each([
    ...(isLong ? [["alone", {}]] : []),
    ["beside a class that overloads", { "src/overloads.ts": OVERLOADS }],
  ])("%s", (_, extra) => {
    const { result, project } = check({ ...sources, ...extra }, [ENTRY]);
    expect(project.read("out/mistakes.js")).toContain('"symops/internal"');
    expect(result).toEqual(expected);
  });
});
