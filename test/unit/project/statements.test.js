const ts = require("typescript");
const { ImportGraph } = require("../../../packages/project/src/ImportGraph");
const { reachOfEdit, statementsOf, usersOf } = require("../../../packages/project/src/statements");
const { parse } = require("../../support/source");

const REST = "\nconst b = a; export function c() { return b; } export const d = 1;";

test.each([
  [`const a = 1;${REST}`, `const a = 2;${REST}`, ["a", "b", "c"]],
  [REST, `${REST} export const e = d;`, ["e"]],
  ["const a = 1; export default a;", "const a = 2; export default a;", undefined],
  ["const a = 1; export { a as z };", "const a = 2; export { a as z };", undefined],
  [`import { a } from "x";${REST}`, `import { a } from "y";${REST}`, undefined],
  ["let m = 1; const n = () => m;", "let m = 1; const n = () => m; function f() { m = 2; }", ["f", "m", "n"]],
  ["const a = 1; const b = o.p;", "const a = (o.p = 1); const b = o.p;", undefined],
  ["export const { a } = x;", "export const { a } = y;", undefined],
])("from %j to %j", (before, after, expected) => {
  const names = reachOfEdit(...[before, after].map((text) => statementsOf(ts, parse(text))))?.names;
  expect(names && [...names]).toEqual(expected);
});

test("a name is followed through export *, and into whatever takes a whole module", () => {
  const texts = {
    all: 'export * from "lib"',
    named: 'import { a } from "all"',
    other: 'import { ab } from "lib"',
    whole: 'import * as lib from "lib"',
  };
  const edges = Object.entries(texts).map(([name, text]) => [name, /"(\w+)"/.exec(text)[1]]);
  const { users } = usersOf("lib", new Set(["a"]), new ImportGraph([], edges, []), (name) => texts[name]);
  expect(users.sort()).toEqual(["named", "whole"]);
});
