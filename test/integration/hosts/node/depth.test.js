// oxc would overflow the process's stack on these.
const { createProject } = require("../../../support/project");

const run = (expression) =>
  createProject({ "main.cjs": `const a = process.argv.length - 1;\nconsole.log(${expression});` }).node(
    "--import",
    "symops/register",
    "main.cjs",
  );

test.each([
  ["a", "", "50000"],
  ['"a;,"', ".length * a", "150000"],
])("a sum of 50,000 times %s runs", (term, rest, value) => {
  expect(run(`(${Array(50_000).fill(term).join(" + ")})${rest}`)).toMatchObject({
    status: 0,
    output: `${value}\n`,
  });
});

test("20,000 parentheses fail as they do in Node alone", () => {
  const { status, stderr } = run(`${"(".repeat(20_000)}a + a${")".repeat(20_000)}`);
  expect([status, stderr]).toEqual([1, expect.stringContaining("Maximum call stack size exceeded")]);
});

test("what is deeper than the limit is refused, with its place", () => {
  const { status, stderr } = run(`${"[".repeat(200_000)}a + a${"]".repeat(200_000)}`);
  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(/main.cjs:2:\d+: this code is more than 100000 .* deep/),
  ]);
});
