// `compile`, with which the bundlers and the loader rewrite a text.
const fs = require("node:fs");
const path = require("node:path");
const vm = require("node:vm");
const { originalPositionFor, TraceMap } = require("@jridgewell/trace-mapping");
const { analyse, resolveOptions } = require("../../../../packages/compiler");
const { chooseForm } = require("../../../../packages/compiler/lower/form");
const { createOxcReader, loadParser, parse } = require("../../../../packages/system");
const runtime = require("../../../../packages/runtime/internal");
const { compile } = require("../../../../packages/syntax");
const typescript = require("../../../support/source");

const rewrite = (text, source) =>
  compile(text, { file: "/a.js", language: "js", system: "commonjs", ...source }, resolveOptions());
const run = (code) => vm.compileFunction(code, ["require"])(() => runtime);

function placeOf(text, part) {
  expect(text).toContain(part);
  const lines = text.slice(0, text.indexOf(part)).split("\n");
  return { line: lines.length, column: lines.at(-1).length };
}

test("formatting and comments are left alone", () => {
  const { code } = rewrite("#!/bin/node\n/** @jsx h */\n/** Doc. */\nf( 'a' ,  a * b ) // end");
  expect(code).toBe(
    "#!/bin/node\n/** @jsx h */\n" +
      'var _$symops = require("symops/internal"), _$multiply = _$symops.multiply, _$announce = _$symops.announce, _$checkRuntime = _$symops.checkRuntime; var _$file = /* @__PURE__ */ _$announce("a", "throw"); _$checkRuntime("unbuilt"); /** Doc. */\n' +
      "f( 'a' ,  _$multiply(a, b) ) // end",
  );
});

test.each(["\n", "\r\n"])("each operand keeps its line, with %j", (lineBreak) => {
  const text =
    "function f(a) {\n  return one() *\n\n  // note\n  two() + -(\n a\n) as any;\n}\nthree.x\n++\nfour\nfive();";
  const { code } = rewrite(text.replaceAll("\n", lineBreak), { language: "ts" });
  for (const part of ["one()", "two()", ") as any", "four", "five()"])
    expect([part, placeOf(code, part).line]).toEqual([part, placeOf(text, part).line]);
});

test.each([
  ["const id = (x) => x, a = id(2); let r = id\nid(a) * a === 4 == (r = 1)\nreturn r", 1],
  ["const o = [{ x: 1 }]; let a = o\no.at(0).x += a.length\nreturn o[0].x", 2],
  ["const id = (x) => x; let n = id(1); if (!n) n\nelse id(n) + id(n++)\nreturn n", 2],
  ["const a = [3][0]; return-a", -3],
  ["class A { static /* { */ { const o = [A]; A.n = 1; o.at(0).n++ } } return A.n", 2],
])("%j runs", (text, value) => expect(run(rewrite(text).code)).toBe(value));

test("only the outermost site keeps a statement apart from an open one", () => {
  const text = `let seen; const id = (x) => x, v = { [Symbol.for("&")]: (x) => (seen = x) };
    function f(a, b) { id\n a * b && v & 1; id\n a * b === a & b; id\n a * b in v < a }
    f(1, 2); return seen`;
  expect(rewrite(text).code.match(/void 0, /g)).toHaveLength(1);
  expect(run(rewrite(text).code)).toBe(1);
});

test("the map leads to tokens and operators, and nowhere from generated text", () => {
  const text = '/* é\n 😀 */ f("😀", first\n  * second, last);\nfunction g(a, b) { return a.x - b.x; }';
  const { code, map } = rewrite(`\uFEFF${text}`);
  const origin = (part) => originalPositionFor(new TraceMap(map), placeOf(code, part));
  for (const part of ["first\n", "second", "last", "function g"])
    expect(origin(part.replace("\n", ", \n"))).toMatchObject(placeOf(text, part));
  expect(origin("_$multiply(")).toMatchObject(placeOf(text, "* second"));
  for (const part of ["require", "let _$0"]) expect(origin(part).source).toBeNull();
  expect(map.sourcesContent).toEqual([text]);
});

test("a file's own map is taken in, and a look-alike in a string is kept", () => {
  const comment = (url) => `//# source${"MappingURL"}=${url}`;
  const own = { version: 3, sources: ["a.ts"], names: [], mappings: "AAIA" };
  const url = `data:application/json;base64,${btoa(JSON.stringify(own))}`;
  const { code, map } = rewrite(`a * b\n${comment(url)}\n`, { url: "file:///a.js" });
  expect(code).not.toContain(url);
  expect(originalPositionFor(new TraceMap(map), placeOf(code, "a, b"))).toMatchObject({
    source: "a.ts",
    line: 5,
  });
  expect(rewrite(`a * b; \`\n${comment("x")}\n\``).code).toContain(comment("x"));
  expect(rewrite(`a * b\n${comment("gone.map")}`, { url: "file:///a.js" }).map.sources).toEqual([
    "file:///a.js",
  ]);
});

test.each([
  ["js", "@dec export class A { @dec(a * b) accessor x; }"],
  ["js", "export @dec class A { @a.b().c m(x = a * b) {} }"],
  ["ts", "@dec class A { constructor(@inject(a * b) private x) {} m(): void; m() {} }"],
  ["ts", "namespace A.B { export const c = a * b; } declare const d: 1; enum E { F = 1 << 1 }"],
  ["js", "// symops: native\nc - d;\nreturn [new.target, <i {...a * b} />];"],
])("%s: %j", (language, text) => {
  const { code } = rewrite(text, { language });
  expect(code).toMatch(/_\$multiply0?\(a, b\)/);
  expect(code).not.toMatch(/subtract|shiftLeft/);
});

test.each(["// @flow\nlet size: ?number = a * b;", "const c: number = a * b;"])(
  "Flow is sent to Babel: %j",
  (text) => {
    expect(() => rewrite(text)).toThrow(/^\/a\.js:\d+:\d+: .*If this is Flow.*"symops\/babel"/);
  },
);

test("the types of operands are asked for by their spans", () => {
  const text = '"😀"; (a) * (b as T); c - d!;';
  const numbers = ["(a)", "(b as T)"];
  const typeAt = (start, end) => (numbers.includes(text.slice(start, end)) ? "number" : undefined);
  expect(rewrite(`\uFEFF${text}`, { language: "ts", typeAt }).code.match(/_\$\w+\(/g)).toEqual([
    "_$announce(",
    "_$checkRuntime(",
    "_$subtract(",
  ]);
});

test("oxc's tree gives the sites and the forms of TypeScript's", () => {
  const formsOf = ({ items }) =>
    items.filter((item) => item.isSite).map((site) => [site.token, chooseForm(site)]);
  const text = fs.readFileSync(
    path.join(__dirname, "../../../../node_modules/three/build/three.core.js"),
    "utf8",
  );
  const parser = loadParser();
  const root = parse(parser, text, "ts", "module");
  const ours = formsOf(analyse({ root, text }, createOxcReader(parser), resolveOptions()));
  expect(ours.length).toBeGreaterThan(1000);
  expect(ours).toEqual(formsOf(typescript.analyse(text).analysis));
});

test("the runtime is loaded as early as a `vi.hoisted` runs", () => {
  const isEarly = (statement) =>
    /const \{\s*add: _\$add,[^}]*\} = await vi\.hoisted\(\(\) => import\("symops\/internal"\)\);/.test(
      rewrite(`import { vi } from "vitest";\n${statement}\na + b;`).code,
    );
  const early = ["vi.hoisted(f);", "const x = 1, { y } = await (vi.hoisted(f));", "if (x) vi.hoisted(f);"];
  const late = ["let x;", "other.hoisted(f);", "{ const vi = other; vi.hoisted(f); }"];
  expect([...early, ...late].filter(isEarly)).toEqual(early);
});
