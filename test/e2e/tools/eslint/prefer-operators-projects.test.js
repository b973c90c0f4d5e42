// What `prefer-operators` makes of a project's imports, options and parser.
const { lintedProject } = require("../../../support/eslint");

const SUM = 'import Big from "big.js";\nexport const sum = (a: Big) => a.plus(1);\n';
const FIXED = SUM.replace("a.plus(1)", "a + 1");
const withAdapter = (text) => text.replace(";\n", ';\nimport "symops/big.js";\n');

/** Fixes the files, and returns the messages that are left. Each file has to end as its last text says. */
function fix(texts, others, options) {
  const pick = (index) =>
    Object.fromEntries(Object.entries(texts).map(([name, all]) => [name, all.at(index)]));
  const project = lintedProject(["prefer-operators"], { ...pick(0), ...others }, options);
  const found = project.lint("--fix", ...Object.keys(texts));
  expect(Object.fromEntries(Object.keys(texts).map((name) => [name, project.read(name)]))).toEqual(pick(-1));
  return Object.entries(found).flatMap(([name, all]) => all.map(({ message }) => `${name}: ${message}`));
}

test("an operator is written only where it is compiled, and where its definition has been loaded", () => {
  const half = (imports, code) => `import { Ratio } from "./ratio";${imports}\nexport const two = ${code};`;
  const left = fix(
    {
      "src/sum.ts": [SUM, withAdapter(FIXED)],
      "src/set-up.ts": [SUM, FIXED].map((text) => `import "./operators";\n${text}`),
      "src/vendor/sum.ts": [SUM],
      "src/opt-in/sum.ts": [SUM],
      "src/opt-in/marked.ts": [SUM, withAdapter(FIXED)].map((text) => `"use operators";\n${text}`),
      "src/decimal.ts": ['import Decimal from "decimal.js";\nexport const one = new Decimal(0).plus(1);'],
      "src/early.ts": [half("", "new Ratio().add(new Ratio())")],
      "src/late.ts": ["new Ratio().add(new Ratio())", "new Ratio() + new Ratio()"].map((code) =>
        half('import "./operators";', code),
      ),
      "src/loose.ts": ["a.plus(b)", "a + b"].map(
        (
          code,
        ) => `${withAdapter(SUM.split("export")[0])}declare const a: Big, b: Big, row: { due?: Big }, none: Big | null;
          export const all = [${code}, a.eq(row.due), a.eq(none), a.eq(row?.due), a.eq([a].find(Boolean))];`,
      ),
    },
    {
      "symops.config.json": { exclude: ["src/vendor"] },
      "src/opt-in/symops.config.json": { scope: "directive" },
      "src/ratio.ts": "export class Ratio { n = 1; add(other: Ratio): Ratio { return other; } }",
      "src/operators.ts": `import "symops/big.js";
        import { adapt } from "symops/adapt";
        import { Ratio } from "./ratio";
        declare module "./ratio" { interface Ratio { [Symbol.add](other: Ratio): Ratio } }
        adapt(Ratio, { "+": "add" });`,
    },
    { strict: false },
  );
  expect(left).toEqual([expect.stringMatching(/^src\/early\.ts: .* only after src\/operators\.ts has run/)]);
});

test("without our parser or without types it says so, and it leaves the scripts of other files alone", () => {
  const left = fix(
    {
      "src/stock.ts": [withAdapter(SUM)],
      "src/untyped.ts": [withAdapter(SUM)],
      "src/page.vue": [withAdapter(SUM)],
    },
    {
      "eslint.config.mjs": `import symops from "symops/eslint";
        import tseslint from "typescript-eslint";
        const parserOptions = { projectService: true, extraFileExtensions: [".vue"] };
        export default [
          { ...symops.configs.recommended, files: ["src/*.{ts,vue}"], rules: { "symops/prefer-operators": "error" } },
          { files: ["src/*.vue"], languageOptions: { parserOptions } },
          { files: ["src/stock.ts"], languageOptions: { parser: tseslint.parser, parserOptions } },
        ];`,
    },
  );
  expect(left.map((each) => each.split(",")[0])).toEqual([
    "src/stock.ts: This rule needs types",
    "src/untyped.ts: This rule needs types",
  ]);
});
