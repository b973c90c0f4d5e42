// The comparison can fail: each fault here is put into a copy of the built code, and must be noticed.
const { compare } = require("./compare");

const mutation = (name, file, from, to) => [name, { file: `compiler/${file}.js`, from, to }];
const runtime = (name, from, to) => [name, { file: "runtime/internal.js", from, to }];

const againstEngine = [
  mutation("a target's object is evaluated late", "lower/lower-update", "saved.push(", "saved.unshift("),
  mutation("postfix gives the new value", "lower/lower-update", "!isDiscarded(site)", "false"),
  mutation(
    "a variable is read after a later operand has run",
    "lower/guard",
    "index <= lastEffect",
    "!leaf.repeat",
  ),
  mutation(
    "temporaries overwrite each other",
    "lower/lower-operation",
    "emit.temporary(index)",
    "emit.temporary(0)",
  ),
  mutation(
    "an operator runs after a later operand",
    "lower/lower-operation",
    "form.guarded && precedesEffect",
    "false",
  ),
];
const againstModel = [
  mutation("a guard passes objects", "lower/Emitter", 'this.build.binary("&&", left, right)', "left"),
  mutation("a pattern's assignment is missed", "analyse/bind", "const name of assigns", "const name of []"),
  mutation("eval is trusted", "analyse/bind", 'name === "eval"', "false"),
  runtime("a method that declined is asked again", 'typeof answer === "symbol"', "false"),
  runtime("an in-place method must return its operand", "result === undefined ? left : result", "result"),
];

describe.each([
  ["the engine", { unmatched: "native" }, againstEngine],
  ["the model", { unmatched: "throw", overloads: true }, againstModel],
])("the comparison with %s", (_, suite, mutations) => {
  let control, results;
  beforeAll(() => {
    const variants = [undefined, ...mutations.map(([, each]) => each)].map((mutation) => ({
      host: "babel",
      forced: true,
      mutation,
    }));
    [control, ...results] = compare({ ...suite, seed: 1, count: 60 }, variants);
  });
  test("passes with no fault", () => expect(control.differing).toBe(0));
  test.each(mutations.map(([name], index) => [name, index]))("fails if %s", (_, index) => {
    expect(results[index].differing).toBeGreaterThan(0);
  });
});

test("a mutation that no longer applies is an error", () => {
  const [, stale] = mutation("", "lower/lower", "text that is not there", "");
  expect(() => compare({ seed: 1, count: 1 }, [{ host: "babel", mutation: stale }])).toThrow(
    "does not apply",
  );
});

test("closures show a temporary that is written before the user's code has finished", () => {
  const [, early] = mutation(
    "",
    "lower/Emitter",
    "this.save(target, this.first(item, code, later))",
    "this.build.sequence([this.save(target, code), later])",
  );
  const variants = [false, true].map((closures) => ({ host: "babel", mutation: early, closures }));
  const [alone, moved] = compare({ unmatched: "native", seed: 1, count: 120 }, variants);
  // Nested operands share temporaries, so some programs show it even where nothing has moved.
  expect(moved.differing).toBeGreaterThan(alone.differing);
});
