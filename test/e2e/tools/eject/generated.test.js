// A generated program computes the same after `eslint --fix`, and after `symops eject`.
const { lintedProject } = require("../../../support/eslint");
const { isLong, seed } = require("../../../support/mode");
const { generate } = require("./generated");

const seeds = Array.from({ length: isLong ? 20 : 1 }, (_, index) => seed + index);
const COUNT = isLong ? 250 : 100;

/** `rewrite` changes the project and builds it again. */
function compare(seed, usesOperators, rewrite) {
  const { main, functions } = generate(seed, COUNT, usesOperators);
  const project = lintedProject(["prefer-operators"], { "src/main.ts": main }, { declaration: false });
  const before = project.build().run("out/main.js").split("\n");
  expect(before).toHaveLength(COUNT + 1);
  rewrite(project);
  const after = project.run("out/main.js").split("\n");
  const differing = functions.flatMap((code, index) =>
    before[index] === after[index] ? [] : { code, before: before[index], after: after[index] },
  );
  expect({ count: differing.length, first: differing[0] }).toEqual({ count: 0 });
  return [main, project.read("src/main.ts")].map(
    (text) => text.match(/\.(plus|times|multiplyScalar)\(/g).length,
  );
}

test.each(seeds)("after --fix, from seed %i", (seed) => {
  const [calls, left] = compare(seed, false, (project) => {
    project.lint("--fix", "src");
    project.build();
  });
  expect(left).toBeLessThan(calls * 0.8);
});

test.each(seeds)("after eject, from seed %i", (seed) => {
  const [calls, written] = compare(seed, true, (project) => {
    project.run(project.bin("symops"), "eject", "--yes");
    expect(project.node(project.bin("tsc")).output).toBe("");
  });
  expect(written).toBeGreaterThan(calls);
});
