const fc = require("fast-check");
const { lintedProject } = require("../../../support/eslint");
const { CASES, CLASSES, HEADER } = require("./prefer-operators-cases");

const create = (files, options) => lintedProject(["prefer-operators"], files, options);

/** A program that prints the result of each function, and declares its type. */
const programOf = (
  bodies,
) => `${HEADER}${bodies.map((body, index) => `export const f${index} = () => ${body};\n`).join("")}
declare const console: { log(text: string): void };
for (const f of [${bodies.map((_, index) => `f${index}`)}]) {
  try { console.log(JSON.stringify(f())); } catch (error) { console.log(String(error)); }
}`;

/** Fixes src/main.ts, and expects the same results and types as before. */
function fixed(project) {
  const before = project.observe();
  expect(Object.values(project.lint("--fix", "src")).flat()).toEqual([]);
  expect(project.observe()).toEqual(before);
  return project.read("src/main.ts");
}

test("the fix writes operators where they give the same result and type", () => {
  const project = create({
    "src/classes.ts": CLASSES,
    "src/main.ts": programOf(CASES.map(([before]) => before)),
  });
  expect(fixed(project)).toBe(programOf(CASES.map((each) => each.at(-1))));
  expect(project.read("src/classes.ts")).toBe(CLASSES.replace("return this.scale(-1)", "return this * -1"));
});

test("random chains, deep ones and long ones keep their results", () => {
  const gap = fc.constantFrom("", "", "", " ", "\n  ", " /* note */ ", " // note\n");
  const { chain } = fc.letrec((tie) => ({
    chain: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom("d", "d.abs()", "new Decimal(0.5)"),
      { weight: 5, arbitrary: tie("call") },
      tie("chain").map((inner) => `${inner}.neg()`),
      fc
        .tuple(
          tie("chain"),
          fc.constantFrom("(#)", "(#)!", "(# as Decimal)", "(-#)", "(d - #)", "(d * #)", "#.abs()"),
        )
        .map(([inner, around]) => around.replace("#", inner)),
    ),
    call: fc
      .tuple(
        tie("chain"),
        gap,
        fc.constantFrom("plus", "minus", "sub", "times", "div", "pow"),
        gap,
        tie("operand"),
        gap,
      )
      .map(([left, a, name, b, right, c]) => `${left}${a}.${name}(${b}${right}${c})`),
    operand: fc.oneof(tie("chain"), tie("chain"), fc.constantFrom("2", "-1", "n - 5", "n ** 2", "n ? 1 : 2")),
  }));
  const compared = fc
    .tuple(fc.constantFrom("", "!"), chain, fc.constantFrom("eq", "lt", "gt", "lte"), chain)
    .map(([not, left, name, right]) => `${not}${left}.${name}(${right})`);
  const bodies = [
    ...fc.sample(fc.oneof(chain, chain, compared), {
      seed: Number(process.env.SYMOPS_SEED ?? 1),
      numRuns: 100,
    }),
    `d${".plus(1).times(1.01)".repeat(40)}`,
    `${"d.minus(list(".repeat(30)}d${").length)".repeat(30)}`,
    "list(a.lt(b), a.gt(b.plus(c).times(c)))",
  ];
  const before = programOf(bodies);
  const after = fixed(create({ "src/classes.ts": CLASSES, "src/main.ts": before }));
  // What comes through `!` is not believed, and stays.
  const countCalls = (text) => text.match(/\.(plus|minus|sub|times|div|pow|neg|eq|lt|gt|lte)\(/g).length;
  expect(countCalls(after)).toBeLessThan(countCalls(before) / 5);
  expect(after.match(/note/g)).toEqual(before.match(/note/g));
});
