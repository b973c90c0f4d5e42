const { analyse, sitesOf } = require("../../support/source");

const sites = (...rest) => sitesOf(analyse(...rest)).map(({ node }) => node.getText());

test.each([
  ["literals", "1 + 2 * -3n", []],
  ["a string on the left", "'a' + x + 1", ["'a' + x"]],
  ["a string on the right", "x + 'a'", ["x + 'a'"]],
  ["a comparison with null", "x == null; undefined != x; x == y", ["x == y"]],
  ["a shadowed undefined", "(undefined) => x == undefined", ["x == undefined"]],
  ["a counter", "() => { for (let i = 0; i < 9; i++) i = i + 1 }", []],
  ["a counter that is given anything", "() => { let i = 0; i + 1; i = x }", ["i + 1"]],
  ["a variable that a pattern assigns", "() => { let i = 0; [i] = x; i + 1 }", ["i + 1"]],
  ["a variable that eval sees", "() => { let i = 0; eval(x); i + 1 }", ["i + 1"]],
  ["a variable of a plain script, which is global", "var i = 0; i + 1", ["i + 1"]],
  ["annotations", "(n: number, v: Vec) => [n * 2, v * 2]", ["v * 2"]],
  ["a cast", "(x as number) + 1", ["(x as number) + 1"]],
  [
    "what the platform fixes",
    "Math.PI * 2; process.env.A != 'a'; import.meta.env['B'] > NaN; __dirname + 1",
    [],
  ],
  ["a function's result", "Math.sqrt(x) * 2; Math.pi * 2", ["Math.sqrt(x) * 2", "Math.pi * 2"]],
  [
    "a shadowed or assigned global",
    "(Math) => Math.PI * 2; __dirname = x; __dirname + y",
    ["Math.PI * 2", "__dirname + y"],
  ],
  ["a record that is only read", "export {}; const r = { a: 1, b: { c: -2 } }; r.a * r.b['c']", []],
  ...[
    "f(r)",
    "f(r.b)",
    "r.a = x",
    "[r.a] = x",
    "({ k: r.a = 1 } = x)",
    "for (r.a of x);",
    "delete r.a",
    "r[x]",
    "eval(x)",
    "export { r }",
  ].map((use) => [
    `a record, after ${use}`,
    `export {}; const r = { a: 1, b: { c: 2 } }; r.a * 2; ${use}`,
    ["r.a * 2"],
  ]),
  [
    "a record that is exported or has a method",
    "export const r = { a: 1 }; const s = { a: 1, get b() {} }; r.a * 2; s.a * 2",
    ["r.a * 2", "s.a * 2"],
  ],
  [
    "the comment",
    "// symops: native\nf(a + 1, () => a + 2);\ng({ /* symops: native */ b: a + 3, c: a + 4 })",
    ["a + 4"],
  ],
  [
    "another compiler's functions",
    "() => { 'worklet'; a + 1 }; () => { 'use gpu'; a + 2 }; () => { 'worklet'; 'use operators'; a + 3 }",
    ["a + 3"],
  ],
  [
    "another compiler's arguments",
    `import * as s from "@stylexjs/stylex"; import { useDerivedValue as derived } from "react-native-reanimated";
     s.create({ a: x + 1, b: () => x + 2 }); s.props(x + 3); derived(() => x + 4, [x + 5])`,
    ["x + 2", "x + 3", "x + 5"],
  ],
  ["operands before their operator", "a * b + c", ["a * b", "a * b + c"]],
  [
    "the innermost directive",
    "a + 1; () => { 'use native operators'; a + 2; () => { 'use operators'; a + 3 } }",
    ["a + 1", "a + 3"],
  ],
])("the sites of %s", (_, text, expected) => expect(sites(text)).toEqual(expected));

test("a believed type is proof, and a likely one is not", () => {
  const oracle = ({ text }) => (text === "n" ? "number" : "likely number");
  expect(sites("n * 2; x * 2", {}, oracle)).toEqual(["x * 2"]);
});

test("a guess never removes a site", () => {
  const [site] = sitesOf(analyse("list.length - 1"));
  expect(site.parts.map(({ guess }) => guess)).toEqual(["number", "number"]);
});

test.each([
  ["export {}", { system: "module", namesKey: false }],
  ["require('a')", { system: "commonjs", shadowsRequire: false }],
  ["const require = f(); module.exports = 1", { system: "commonjs", shadowsRequire: true }],
  ["const { add } = Symbol", { system: undefined, namesKey: true }],
  ["(Symbol) => Symbol.add", { namesKey: false }],
])("the facts of %s", (text, facts) => expect(analyse(text).analysis).toMatchObject(facts));

test.each([
  ["'a' + x + y", [true, true]],
  ["'' + x + y", [true, false]],
  ["'1' + x", [false]],
  ["__dirname + '/' + x", [true]],
  ["`${a}` + x", [false]],
])("in %s, these only ever join: %j", (text, expected) => {
  expect(sitesOf(analyse(text)).map(({ isJoin }) => isJoin)).toEqual(expected);
});
