// Some tools remove the types before symops gets the code. An annotation still checks its operand.
const { createProject } = require("../../../support/project");
const { create } = require("./support");

const SPAN = "export class Span { ms = 1; }";
const CODE = `import { Span } from "./span";
class Day {
  static first: any = (new Day() as any) + new Span();
  [Symbol.add](other: Span | Day): string { return "added"; }
  [Symbol.multiply](k: number): string { return "scaled"; }
}
const day: any = new Day();
const attempt = (run: () => unknown) => { try { return run(); } catch (error) { return (error as Error).name; } };
console.log([Day.first, day + day, day * 2, attempt(() => day + 5), attempt(() => day * day)].join());`;
const PRINTED = "added,added,scaled,OperatorError,OperatorError\n";

test.each([
  ["commonjs", "--import tsx --import symops/register"],
  ["module", "--import tsx --import symops/register"],
  ["commonjs", "--import symops/register --import tsx"],
])("after tsx, as %s, with %s", (type, flags) => {
  const project = createProject(
    { "package.json": { type }, "span.ts": SPAN, "main.ts": CODE },
    { stack: "nodes" },
  );
  expect(project.run(...flags.split(" "), "main.ts")).toBe(PRINTED);
  project.write({ "main.ts": CODE.replace("k: number", "k: unknown") });
  expect(project.run(...flags.split(" "), "main.ts")).toMatch(/,scaled\n$/);
});

test("in a Svelte component", () => {
  const project = create({
    "span.ts": SPAN,
    "App.svelte": `<script module lang="ts">${CODE}</script>`,
    "build.mjs": `import { svelte } from "@sveltejs/vite-plugin-svelte";
import symops from "symops/vite";
import { build } from "vite";
await build({ configFile: false, logLevel: "error", plugins: [svelte(), symops()], build: { ssr: "App.svelte", outDir: "out" } });`,
  });
  project.run("build.mjs");
  expect(project.run("out/App.mjs")).toBe(PRINTED);
});

test("a tool that also changes the methods is refused", () => {
  const project = createProject({ "span.ts": SPAN, "main.ts": CODE });
  const stripped = "class Day { [Symbol.add](other) {} }";
  const script = `require("@babel/core").transformSync(${JSON.stringify(stripped)}, { filename: "main.ts", plugins: ["symops/babel"] })`;
  expect(project.node("-e", script).stderr).toMatch(
    /main\.ts: symops: another tool has removed the types of this file/,
  );
});
