// What only the tsserver plugin has, or does in a way of its own.
const { startEditor } = require("../../../support/editors");
const { startTsserver } = require("../../../support/editors/tsserver");
const { tsconfig, typescriptProject, VEC } = require("../../../support/tsc");

const header = 'import { Vec } from "./vec";\nconst a = new Vec(1), b = new Vec(2);\n';
const body = (text) => text.replace(header, "");

let editor;
const open = (text) => editor.edit("src/main.ts", header + text);
afterEach(() => editor.stop());

test.each(["tsserver 5.9", "tsserver 6"])(
  "%s: refactorings, and fixes that write or remove code",
  async (name) => {
    editor = await startEditor(name);
    const file = editor.project.path("src/main.ts");
    const refactor = async (refactor, action = refactor) => {
      const { edits, renameLocation } = await editor.request("getEditsForRefactor", {
        ...editor.range("from", "to"),
        refactor,
        action,
      });
      return { text: body(editor.applied(file, edits)), renameLocation };
    };
    await open("export function f() {\n  const c = a + b;\n  return /*from*/2 * c + a/*to*/ + b;\n}");
    expect(await refactor("Extract Symbol", "function_scope_1")).toEqual({
      text: expect.stringMatching(
        /return newFunction\(c\) \+ b;[^]*function newFunction\(c: Vec\) \{\s+return 2 \* c \+ a;/,
      ),
      renameLocation: { line: 5, offset: 10 },
    });
    await open("export function /*from*//*to*/f() { return 2 * a + b; }");
    expect((await refactor("Infer function return type")).text).toBe(
      "export function f(): Vec { return 2 * a + b; }",
    );
    await open("const /*from*//*to*/c = a + b;\nexport const d = 2 * c;");
    expect((await refactor("Inline variable")).text).toBe("export const d = 2 * (a + b);");

    await open("export const n = 2 * a, m = /*from*/missing/*to*/(n + b);");
    expect(body(await editor.fix("from", "to", 2304, /missing function/))).toMatch(
      /^export const n = 2 \* a, m = missing\(n \+ b\);\s+function missing\(arg0: Vec\)/,
    );
    await open("export function f() { const /*from*/unused/*to*/ = 2 * a + b; return a + b; }");
    expect(body(await editor.fix("from", "to", 6133, /Remove unused/))).toMatch(
      /^export function f\(\) \{ +return a \+ b; }$/,
    );
    expect(editor.failures()).toEqual([]);
  },
);

test("an internal failure is logged, and stock answers follow", async () => {
  const project = typescriptProject({ "src/vec.ts": VEC, "src/main.ts": "" });
  const settle = project
    .resolve("symops/package.json")
    .replace("package.json", "dist/types/view/plan/settle.js");
  project.write({
    "plant.cjs": `require(${JSON.stringify(settle)}).settle = () => { throw new Error("planted"); };`,
  });
  editor = await startTsserver({
    ...project,
    start: (...args) => project.start("--require", project.path("plant.cjs"), ...args),
  });
  await open("export const /*sum*/sum = a + b;");
  expect(await editor.errors("src/main.ts")).toContain("src/main.ts(3,20): error TS2365");
  expect((await editor.hover("sum"))[1]).toBe("const sum: any");
  expect(editor.failures()[0]).toContain("planted");
});

test("a tsconfig that is loaded again replaces the options, and a bad one is reported", async () => {
  editor = await startEditor("tsserver 5.9", { "tsconfig.json": tsconfig({}, { scopes: "all" }) });
  const { project } = editor;
  await open("a + b;");
  const after = async (config) => {
    project.write({ "tsconfig.json": config });
    await editor.request("reloadProjects");
    const problems = await editor.request("compilerOptionsDiagnostics-full", {
      projectFileName: project.path("tsconfig.json"),
    });
    return [problems.map(({ message }) => message), (await editor.errors("src/main.ts")).includes("TS2365")];
  };
  expect(await after(tsconfig({}, { scopes: "all" }))).toEqual([
    [
      expect.stringContaining(
        'symops: unknown option "scopes". Valid options: "scope", "unmatched", "uncompiled", "fuse".',
      ),
    ],
    true,
  ]);
  expect(await after(tsconfig())).toEqual([[], false]);
  expect(await after(tsconfig({}, { scope: "directive" }))).toEqual([[], true]);
  expect(await after(tsconfig())).toEqual([[], false]);
  expect(await after(tsconfig({ plugins: [] }))).toEqual([[], true]);
});
