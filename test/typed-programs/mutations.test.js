// The comparison can fail: each fix is taken out of the built code in turn, and the fault must be found.
const { createJudge } = require("./compare");

let judge;
beforeAll(() => void (judge = createJudge(1, { files: 3, size: 40 })));

test("there is no difference with every fix in", () => expect(judge("symops tsc 7")).toEqual([]));

test.each([
  ["a stale narrowing is believed", "typescript/src/trust/Narrowings", "this.isStale(node)", "false"],
  [
    "an operator on an interface or any is believed",
    "typescript/src/trust/Origins",
    'member.conversion === "builtin"',
    "true",
  ],
  [
    "generic calls are not followed",
    "typescript/src/trust/Origins",
    "this.declared.ofInputs(call, key)",
    "[]",
  ],
  ["assignments are not followed", "typescript/src/trust/Declared", "writes.filter(counts)", "[]"],
  ["a union in a loop goes through a function", "type-view/src/plan/plan-site", "site.isInLoop", "false"],
  [
    "a variable with no type yet is probed as any",
    "type-view/src/render/template",
    'isInLoop ? "loop"',
    'false ? "loop"',
  ],
  ["a type variable is taken for its constraint", "typescript/src/checker/members", "variable: part", ""],
  ["a literal gets no parameter's type", "type-view/src/plan/Trials", "argument === undefined", "true"],
  ["== does not narrow", "type-view/src/render/template", "!plan.narrowing", "true"],
])("a difference is found if %s", (_, file, from, to) => {
  expect(judge("symops tsc 7", { file, from, to }).length).toBeGreaterThan(0);
});
