const { EDITORS, startEditor } = require("../../../support/editors");

const header = 'import { Vec } from "./vec";\nconst a = new Vec(1), b = new Vec(2);\n';
const OTHER = 'import { Vec } from "./vec";\nexport const elsewhere = (v: Vec) => (2 * v + v).x;';

describe.each(Object.keys(EDITORS))("%s", (name) => {
  let editor;
  const open = (text) => editor.edit("src/main.ts", header + text);
  const body = (text) => text.replace(header, "");
  const inBody = (found) => found.filter(([, offset]) => offset >= header.length);
  const offsetOf = (marker) => editor.texts.markers[marker].offset;

  beforeAll(async () => (editor = await startEditor(name, { "src/other.ts": OTHER })));
  afterEach(() => expect(editor.failures()).toEqual([]));
  afterAll(() => editor.stop());

  test("hover and definition, on operands and on operators", async () => {
    await open(
      "'é😀'; let /*c*/c = /*a*/a/*plus*/+/*b*/b, d = 2 /*times*/* c, n = c.x /*native*/* 2;\n/*target*/c /*assign*/+= d;",
    );
    const add = ["(method) Vec[Symbol.add](other: Vec): Vec", "Adds two vectors."];
    expect(await editor.hover("c")).toEqual(["c", "let c: Vec", ""]);
    expect(await editor.hover("a")).toEqual(["a", "const a: Vec", ""]);
    expect(await editor.hover("b")).toEqual(["b", "const b: Vec", ""]);
    expect(await editor.hover("target")).toEqual(["c", "let c: Vec", ""]);
    expect(await editor.hover("plus")).toEqual(["+", ...add]);
    expect(await editor.hover("assign")).toEqual(["+=", ...add]);
    expect(await editor.hover("times")).toEqual([
      "*",
      "(method) Vec[Symbol.reverseMultiply](k: number): Vec",
      "",
    ]);
    expect(await editor.hover("native")).toBeUndefined();

    expect(await editor.definitions("plus")).toEqual([
      ["[Symbol.add]", expect.stringContaining("(other: Vec)")],
    ]);
    expect(await editor.definitions("times")).toEqual([
      ["[Symbol.reverseMultiply]", expect.stringContaining("(k: number)")],
    ]);
    expect(await editor.definitions("b")).toEqual([["b", expect.stringMatching(/^const a/)]]);
    expect(await editor.definitions("target")).toEqual([["c", expect.stringContaining("let c")]]);
  });

  test("completion", async () => {
    await open("const sum = a + b;\n(a + 2 * b)./*members*/");
    expect(await editor.completions("members")).toContain("x");
    await open("const sum = a + b;\nconst half = sum + a./*operand*/");
    expect(await editor.completions("operand")).toContain("x");
    await open("const sum = a + b;\nconst half = sum + /*global*/");
    expect(await editor.completions("global")).toEqual(expect.arrayContaining(["sum", "elsewhere"]));
    expect(await editor.completions("global")).not.toContain("__symops");
    expect(await editor.completionDetail("global", "sum")).toBe("const sum: Vec");
  });

  test("signature help is for the user's call", async () => {
    await open(
      "declare function draw<T>(label: string, at: T): T;\ndraw('', a + 2 * /*inner*/b/*end*/);\na + /*none*/b;\na + draw(/*own*/);",
    );
    expect(await editor.signature("inner")).toEqual(["draw", "at: Vec"]);
    expect(await editor.signature("end")).toEqual(["draw", "at: Vec"]);
    expect(await editor.signature("none")).toBeUndefined();
    expect(await editor.signature("own")).toEqual(["draw", "label: string"]);
  });

  test("inlay hints", async () => {
    await open(
      "declare function draw(at: Vec): void;\n'é😀'; let c/*type*/ = 2 * a + b;\ndraw(/*first*/2 * c);\ndraw(/*second*/c + a);\nc += a;",
    );
    expect(inBody(await editor.hints("src/main.ts"))).toEqual([
      [": Vec", offsetOf("type")],
      ["at:", offsetOf("first")],
      ["at:", offsetOf("second")],
    ]);
  });

  test("rename and references, in a file that is not open too", async () => {
    const [main, other] = ["src/main.ts", "src/other.ts"].map(editor.project.path);
    await open("let /*c*/c = a;\n'é😀'; c += 2 * c + b;\nexport const n = (c + c)./*x*/x;");
    expect(body((await editor.rename("c", "point"))[main])).toBe(
      "let point = a;\n'é😀'; point += 2 * point + b;\nexport const n = (point + point).x;",
    );
    const references = await editor.references("x");
    expect(references.map(([text]) => text)).toEqual(Array(6).fill("x"));
    expect(references).toContainEqual(["x", OTHER.split("\n")[1]]);
    expect((await editor.rename("x", "length"))[other]).toBe(OTHER.replace(".x", ".length"));
  });

  test("semantic colours", async () => {
    await open("let é = a;\né += (2 * a + b).x * b;");
    expect(inBody(await editor.colours("src/main.ts")).map(([word]) => word)).toEqual([..."éaéabxb"]);
  });

  test("quick fixes and organise imports", async () => {
    await open("export const n = 2 * a + b, m = /*from*/elsewhere/*to*/(a + b);");
    expect(await editor.fix("from", "to", 2304, /import/i)).toContain(
      'import { elsewhere } from "./other";\n',
    );
    await open(
      "const sum = a + b;\ninterface Has { at: typeof sum }\nexport class /*from*/Dot/*to*/ implements Has { y = 2 * a; }",
    );
    expect(await editor.fix("from", "to", 2420, /implement/i)).toMatch(
      /implements Has \{\s+(y = 2 \* a;\s+at: Vec;|at: Vec;\s+y = 2 \* a;)\s+}$/,
    );
    await open('import { elsewhere } from "./other";\nexport const d = 2 * a + b;');
    expect(body(await editor.organiseImports("src/main.ts"))).toBe("export const d = 2 * a + b;");
  });

  test("formatting and folding see the user's text", async () => {
    await open("export function /*f*/f() {\nreturn 2*a+b;\n}");
    expect(await editor.hover("f")).toEqual(["f", "function f(): Vec", ""]);
    expect(body(await editor.format("src/main.ts"))).toBe("export function f() {\n    return 2 * a + b;\n}");
    expect(await editor.folds("src/main.ts")).toEqual([3]);
  });
});
