const { chooseForm } = require("../../../packages/compiler/lower/form");
const { analyse, lower, sitesOf } = require("../../support/source");

const RUNTIME = { guarded: false, call: "runtime" };
const GUARDED = { guarded: true, call: "runtime" };

test.each([
  ["a * b", RUNTIME],
  ["() => a * b", { guarded: true, call: "dispatcher" }],
  ["() => list[a + b]", GUARDED],
  ["() => a < 2", GUARDED],
  ["() => p.x * q.y", GUARDED],
  ["() => Math.sqrt(a * b)", GUARDED],
  ["() => (p.x = a * b)", GUARDED],
  ["() => a * b + p.width", GUARDED],
  ["(m) => [m[0] * m[1], m[2], m[3], m[4], m[5], m[6], m[7]]", GUARDED],
  ["(m) => m[0] * m[1]", { guarded: true, call: "dispatcher" }],
  ["() => v * p.x", { guarded: true, call: "dispatcher" }],
  ["() => (v += p.x)", { guarded: true, call: "dispatcher" }],
  ["() => v + 1", { guarded: true, call: "dispatcher" }],
  ["() => new Vec() * b", { guarded: false, call: "dispatcher" }],
  ["(c = a * b) => c", { guarded: false, call: "dispatcher" }],
])("the form of %s", (text, form) => expect(chooseForm(sitesOf(analyse(text))[0])).toEqual(form));

test.each([
  ["a * b + c", "_$add(_$multiply(a, b), c)"],
  ["a += b", "a = _$add.assign(a, b)"],
])("%s through the runtime", (text, output) => expect(lower(text, RUNTIME).text).toBe(output));

test("a guard tests each variable once, and no literal", () => {
  expect(lower("(a) => a * a + 1", GUARDED).text).toBe(
    '(a) => (typeof a === "number" ? (a * a) + 1 : _$add(_$multiply(a, a), 1))',
  );
});

test("names that the file has are avoided", () => {
  expect([...lower("_$add + a").prelude.imports[0].names]).toEqual([
    ["add", "_$$add"],
    ["announce", "_$$announce"],
    ["checkRuntime", "_$$checkRuntime"],
  ]);
});

test("a file with no site and no key needs no prelude", () => {
  expect(lower("1 + 1").prelude).toBeUndefined();
  expect([...lower("Symbol.add").prelude.imports[0].names.keys()]).toEqual([
    "checkKeys",
    "announce",
    "checkRuntime",
  ]);
});
