// The example of `keepNative` in docs/adapters.md.
const { babel } = require("../../support/babel");
const { createBundled, prints } = require("../../support/bundlers");
const { install } = require("../../support/libraries");
const { createProject, readFolder } = require("../../support/project");
const { tsconfig, typescriptProject } = require("../../support/tsc");

const [, example] = /^```ts\n(import .* from "luxon";[^]*?)^```/m.exec(readFolder("docs")["adapters.md"]);
const FILES = {
  "package.json": { type: "module" },
  "tsconfig.json": tsconfig(),
  "src/main.ts": `${example}
declare const console: { log(...values: unknown[]): void };
const before = (end: DateTime, by: Duration | number) => end - by;
let day = DateTime.utc(1970, 1, 3);
day += Duration.fromObject({ days: 1 });
const numbers: number[] = [day - 5, day - day, +day];
const text: string = day + " ms";
console.log(numbers.join(), text, before(day, 5), String(before(day, Duration.fromMillis(5))));
// @ts-expect-error no such pairing is declared
console.log(day + day);`,
};
const EXPECTED = prints(`${/console.*; \/\/ (.+)/.exec(example)[1]}
259199995,0,259200000 259200000 ms 259199995 1970-01-03T23:59:59.995Z
518400000\n`);

test.each(["symops tsc 5.9", "symops tsc 7"])("%s", (compiler) => {
  const project = install(typescriptProject(FILES, { compiler }), "luxon", "@types/luxon").build();
  expect(project.node("out/main.js")).toMatchObject(EXPECTED);
});

test("Babel", () => {
  const options = { plugins: ["symops/babel"], presets: ["@babel/preset-typescript"] };
  expect(babel(createProject(FILES), options).node("out/main.js")).toMatchObject(EXPECTED);
});

test.each([false, true])("a bundler, with types: %s", (types) => {
  const project = createBundled("esbuild", FILES);
  expect(project.build({ name: "app", entries: ["main.ts"], options: { types } }).output).toBe("");
  expect(project.execute("app", "main.ts")).toMatchObject(EXPECTED);
});

test("luxon's own source, compiled, needs the option", () => {
  const main = `import { DateTime, Duration, Interval } from "./luxon/luxon.js";
    import { adapt } from "symops/adapt";
    const keepNative = process.argv[2] === "keep";
    adapt(DateTime, { "+": "plus", "-": "minus" }, { operands: [Duration], keepNative });
    const day = (n) => DateTime.utc(2026, 1, n);
    const spans = [[5, 9], [1, 3], [2, 4]].map(([from, to]) => Interval.fromDateTimes(day(from), day(to)));
    console.log(Interval.merge(spans).map((span) => span.toISODate()).join());
    console.log(day(9).diff(day(1), ["weeks", "days"]).toISO(), Interval.xor(spans).length);`;
  const project = createProject({
    ...readFolder("node_modules/luxon/src", "luxon/"),
    "package.json": { type: "module" },
    "main.js": main,
  });
  const run = (mode) => project.node("--import", "symops/register", "main.js", mode);
  expect(run("keep")).toMatchObject(prints("2026-01-01/2026-01-04,2026-01-05/2026-01-09\nP1W1D 3\n"));
  expect(run("throw").stderr).toContain("OperatorError: DateTime - DateTime is not defined");
});
