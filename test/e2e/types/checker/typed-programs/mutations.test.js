// The comparison can fail: each fix is taken out of the built code in turn, and the fault must be found.
const { createJudge, createValueJudge } = require("./compare");

let judge;
beforeAll(() => void (judge = createJudge(1, { files: 3, size: 40 })));

test("there is no difference with every fix in", () => expect(judge("symops tsc 7")).toEqual([]));

test.each([
  ["a union in a loop goes through a function", "types/view/plan/plan-site", "site.isInLoop", "false"],
  [
    "a variable with no type yet is probed as any",
    "types/view/render/template",
    'isInLoop ? "loop"',
    'false ? "loop"',
  ],
  ["a type variable is taken for its constraint", "types/checker/members", "variable: part", ""],
  ["a literal gets no parameter's type", "types/view/plan/Trials", "argument === undefined", "true"],
  ["== does not narrow", "types/view/render/template", "!plan.narrowing", "true"],
])("a difference is found if %s", (_, file, from, to) => {
  expect(judge("symops tsc 7", { file, from, to }).length).toBeGreaterThan(0);
});

describe("with false types", () => {
  let judgeValues;
  beforeAll(() => void (judgeValues = createValueJudge(1, 800)));

  test("there is no difference with every rule in", () => expect(judgeValues("symops tsc 7")).toEqual([]));

  test.each([
    [
      "a narrowed type is believed",
      "Beliefs",
      "declarations.ofSymbol(symbol, node)",
      "values.of(queries.typeAt(node), true)",
    ],
    ["assignments are not followed", "Declarations", "[...start, ...assigned]", "start"],
    ["an annotation may copy an inferred type", "annotations", "origins[part] = origin", ""],
    [
      "any index signature is believed",
      "Declarations",
      "/^\\d+$/.test(name) ?",
      "queries.dialect.indexInfosOf(holder.type)[0] ? values.of(queries.dialect.indexInfosOf(holder.type)[0].type, true) : false ?",
    ],
    [
      "one overload stands for all",
      "Calls",
      "queries.signaturesOf(holder.type);",
      "queries.signaturesOf(holder.type).slice(0, 1);",
    ],
  ])("a difference is found if %s", (_, name, from, to) => {
    const file = `types/checker/belief/${name}`;
    expect(judgeValues("symops tsc 7", { file, from, to }).length).toBeGreaterThan(0);
  });
});
