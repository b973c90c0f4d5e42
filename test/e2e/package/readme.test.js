// Follows the README, and the set-ups that it links to, in empty folders.
const ts = require("typescript");
const { blocksOf, createReader, textOf } = require("../../support/pages");
const { root } = require("../../support/project");

const [example, commands, { text: output }] = blocksOf("README.md");
const inJavaScript = {
  ...example,
  file: "src/vec.mjs",
  text: ts.transpile(example.text, { target: "es2022", module: "esnext" }),
};
const [pack, { text: steps }] = blocksOf("README.md", "Install");
const [install, init] = steps.split("\n");
const start = { text: `npm init --yes\n${install}` };

test("the first screen and then Babel, from a clone", () => {
  const reader = createReader({ packs: true });
  // This packs the last commit, without the changes in the working tree.
  reader.run(`git clone --quiet . "${reader.clone}"`, root);
  const [prepare, run] = commands.text.split("\n");
  reader.run(prepare, reader.clone);
  expect(example.text).toBe(`// ${example.file}\n${textOf(example.file)}`);
  expect(reader.run(run, reader.clone)).toBe(output);
  // Its install has been run.
  reader.run(pack.text.replace(`${prepare} && `, ""), reader.clone);
  reader.follow([start, inJavaScript, ...blocksOf("docs/stacks.md", "Babel")]);
  expect(reader.run("node dist/vec.mjs")).toBe(output);
});

test("ts-patch", () => {
  const money = blocksOf("docs/tutorial.md").filter(({ file }) => /^src\/(money|main)\.ts$/.test(file));
  const reader = createReader().follow([
    start,
    ...money,
    ...blocksOf("docs/stacks.md", "TypeScript and ts-patch"),
  ]);
  expect(reader.run("node dist/main.js")).toBe("$11.15 true\n");
});

test("symops init, in a project that runs under Node", () => {
  const reader = createReader().follow([start, inJavaScript]);
  reader.run('npm pkg set scripts.start="node src/vec.mjs"');
  reader.run(`echo y | ${init}`);
  reader.run("npx symops doctor");
  expect(reader.run("npm start --silent")).toBe("Vec { x: 3, y: 6 }\n");
});
