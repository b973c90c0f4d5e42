const { typescriptProject, VEC } = require("../support/tsc");
const { startServer } = require("../support/tsserver");

const header = 'import { Vec } from "./vec";\nconst a = new Vec(1), b = new Vec(2);\n';

describe.each(["tspc 5.9", "tspc 6"])("tsserver beside %s", (compiler) => {
  let project, server, file;
  const open = (text) => server.edit("src/main.ts", header + text);
  const body = (changes) =>
    server.applied(file, changes.find((each) => each.fileName === file).textChanges).replace(header, "");

  beforeAll(async () => {
    const other = 'import { Vec } from "./vec";\nexport const elsewhere = (v: Vec) => (2 * v + v).x;';
    project = typescriptProject(
      { "src/vec.ts": VEC, "src/main.ts": "", "src/other.ts": other },
      { compiler },
    );
    file = project.path("src/main.ts");
    server = startServer(project);
    const preferences = {
      includeInlayVariableTypeHints: true,
      includeInlayParameterNameHints: "all",
      includeCompletionsForModuleExports: true,
    };
    await server.request("configure", { preferences, formatOptions: { newLineCharacter: "\n" } });
  });
  afterEach(() => expect(server.failures()).toEqual([]));
  afterAll(() => server.stop());

  test("hover and definition, on operands and on operators", async () => {
    await open(
      "let /*c*/c = /*a*/a/*plus*/+/*b*/b, d = 2 /*times*/* c, n = c.x /*native*/* 2;\n/*target*/c /*assign*/+= d;",
    );
    const hover = async (marker) => {
      const info = await server.at(marker, "quickinfo");
      return info && [server.textAt(file, info), info.displayString, info.documentation];
    };
    expect(await hover("c")).toEqual(["c", "let c: Vec", ""]);
    expect(await hover("a")).toEqual(["a", "const a: Vec", ""]);
    expect(await hover("b")).toEqual(["b", "const b: Vec", ""]);
    expect(await hover("target")).toEqual(["c", "let c: Vec", ""]);
    expect(await hover("plus")).toEqual([
      "+",
      "(method) Vec[Symbol.add](other: Vec): Vec",
      "Adds two vectors.",
    ]);
    expect(await hover("assign")).toEqual([
      "+=",
      "(method) Vec[Symbol.add](other: Vec): Vec",
      "Adds two vectors.",
    ]);
    expect(await hover("times")).toEqual(["*", "(method) Vec[Symbol.reverseMultiply](k: number): Vec", ""]);
    expect(await hover("native")).toBeUndefined();

    const definition = async (marker) =>
      (await server.at(marker, "definitionAndBoundSpan")).definitions.map((each) => [
        server.textAt(each.file, each),
        each.start.line,
      ]);
    expect(await definition("plus")).toEqual([["[Symbol.add]", 4]]);
    expect(await definition("times")).toEqual([["[Symbol.reverseMultiply]", 5]]);
    expect(await definition("b")).toEqual([["b", 2]]);
    expect(await definition("target")).toEqual([["c", 3]]);
  });

  test("completion", async () => {
    const names = async (marker) =>
      (await server.at(marker, "completionInfo")).entries.map(({ name }) => name);
    await open("const sum = a + b;\n(a + 2 * b)./*members*/");
    expect(await names("members")).toContain("x");
    await open("const sum = a + b;\nconst half = sum + a./*operand*/");
    expect(await names("operand")).toContain("x");
    await open("const sum = a + b;\nconst half = sum + /*global*/");
    expect(await names("global")).toEqual(expect.arrayContaining(["sum", "elsewhere"]));
    expect(await names("global")).not.toContain("__symops");
    const [details] = await server.at("global", "completionEntryDetails", { entryNames: ["sum"] });
    expect(details.displayParts.map(({ text }) => text).join("")).toBe("const sum: Vec");
  });

  test("signature help is for the user's call", async () => {
    await open(
      "declare function draw<T>(label: string, at: T): T;\ndraw('', a + 2 * /*inner*/b);\na + /*none*/b;\na + draw(/*own*/);",
    );
    const help = await server.at("inner", "signatureHelp");
    expect([
      help.argumentIndex,
      help.items[0].parameters[1].displayParts.map(({ text }) => text).join(""),
    ]).toEqual([1, "at: Vec"]);
    expect(await server.at("none", "signatureHelp")).toBeUndefined();
    expect((await server.at("own", "signatureHelp")).items[0].prefixDisplayParts[0].text).toBe("draw");
  });

  test("inlay hints", async () => {
    await open(
      "declare function draw(at: Vec): void;\nlet c/*type*/ = 2 * a + b;\ndraw(/*first*/2 * c);\ndraw(/*second*/c + a);\nc += a;",
    );
    const hints = await server.request("provideInlayHints", { file, start: header.length, length: 200 });
    const at = (marker) => ({ line: server.markers[marker].line, offset: server.markers[marker].offset });
    expect(
      hints.filter(({ position }) => position.line > 2).map(({ text, position }) => [text, position]),
    ).toEqual([
      [": Vec", at("type")],
      ["at:", at("first")],
      ["at:", at("second")],
    ]);
  });

  test("rename and references", async () => {
    await open("let /*c*/c = a;\nc += 2 * c + b;\nexport const n = (c + c)./*x*/x;");
    const { info, locs } = await server.at("c", "rename");
    expect(server.textAt(file, info.triggerSpan)).toBe("c");
    expect(
      body([{ fileName: file, textChanges: locs[0].locs.map((each) => ({ ...each, newText: "point" })) }]),
    ).toBe("let point = a;\npoint += 2 * point + b;\nexport const n = (point + point).x;");
    const { refs } = await server.at("x", "references");
    expect(refs.map((each) => server.textAt(each.file, each))).toEqual(Array(6).fill("x"));
    expect(refs.map(({ lineText }) => lineText)).toContain(
      "export const elsewhere = (v: Vec) => (2 * v + v).x;",
    );
  });

  test("semantic colours", async () => {
    const text = "let c = a;\nc += (2 * a + b).x * b;";
    await open(text);
    const { spans } = await server.request("encodedSemanticClassifications-full", {
      file,
      start: header.length,
      length: text.length,
      format: "2020",
    });
    const words = spans.flatMap((start, index) =>
      index % 3 ? [] : (header + text).substr(start, spans[index + 1]),
    );
    expect(words.join(" ")).toBe("c a c a b x b");
  });

  test("quick fixes", async () => {
    const fix = async (errorCodes, name) =>
      (await server.request("getCodeFixes", { ...server.range("from", "to"), errorCodes })).find(
        ({ fixName }) => fixName === name,
      );
    await open("export const n = 2 * a + b, m = /*from*/elsewhere/*to*/(a + b);");
    expect(body((await fix([2304], "import")).changes)).toContain('import { elsewhere } from "./other";');
    await open("export const n = 2 * a, m = /*from*/missing/*to*/(n + b);");
    expect(body((await fix([2304], "fixMissingFunctionDeclaration")).changes)).toMatch(
      /^export const n = 2 \* a, m = missing\(n \+ b\);\s+function missing\(arg0: Vec\)/,
    );
    await open("export function f() { const /*from*/unused/*to*/ = 2 * a + b; return a + b; }");
    expect(body((await fix([6133], "unusedIdentifier")).changes)).toMatch(
      /^export function f\(\) \{ +return a \+ b; }$/,
    );
  });

  test("refactorings and organise imports", async () => {
    const refactor = (name, action) =>
      server.request("getEditsForRefactor", { ...server.range("from", "to"), refactor: name, action });
    await open("export function f() {\n  const c = a + b;\n  return /*from*/2 * c + a/*to*/ + b;\n}");
    const { edits, renameLocation } = await refactor("Extract Symbol", "function_scope_1");
    expect(body(edits)).toMatch(
      /return newFunction\(c\) \+ b;[^]*function newFunction\(c: Vec\) \{\s+return 2 \* c \+ a;/,
    );
    expect(renameLocation).toEqual({ line: 5, offset: 10 });

    await open("export function /*from*//*to*/f() { return 2 * a + b; }");
    expect(body((await refactor("Infer function return type", "Infer function return type")).edits)).toBe(
      "export function f(): Vec { return 2 * a + b; }",
    );
    await open("const /*from*//*to*/c = a + b;\nexport const d = 2 * c;");
    expect(body((await refactor("Inline variable", "Inline variable")).edits)).toBe(
      "export const d = 2 * (a + b);",
    );

    await open('import { elsewhere } from "./other";\nexport const d = 2 * a + b;');
    expect(body(await server.request("organizeImports", { scope: { type: "file", args: { file } } }))).toBe(
      "export const d = 2 * a + b;",
    );
  });
});
