const { lintedProject } = require("../../../support/eslint");

test("check-operand reports a method only if its annotation checks nothing", () => {
  const methods = ["v: Vec", "v: { x: number }", "v: any", "v: Imported"];
  const project = lintedProject([], {
    "src/other.ts": "export interface Imported { x: number }",
    "src/main.ts": `import "symops"; import type { Imported } from "./other"; class Vec { x = 1 }
${methods.map((each) => `void { [Symbol.add](${each}) { return v.x; } };`).join("\n")}`,
  });
  expect(project.lint("src/main.ts")["src/main.ts"].map(({ line }) => methods[line - 2])).toEqual(
    methods.slice(2),
  );
});

describe("no-float-operand", () => {
  const HEADER = `import "symops/decimal.js"; import { Decimal } from "decimal.js"; declare const console: { log(text: string): void };
const percent: number = 8.2, list = [1]; let net = new Decimal(100); const rate = percent / 100;
`;
  /** A line, and what its suggestion makes of it. `null` is for a finding with none. */
  const LINES = [
    ["(percent / 100) * net", "(new Decimal(percent) / 100) * net"],
    ["net + -(percent * 3 + 0.1 * 3)", "net + -(new Decimal(percent) * 3 + new Decimal(0.1) * 3)"],
    ["net * (1 + percent / 100)", "net * (1 + new Decimal(percent) / 100)"],
    ["net < 0.1 + 0.2", "net < new Decimal(0.1) + 0.2"],
    ["(net *= 1 / 4)", "(net *= new Decimal(1) / 4)"],
    ["net * rate", null],
    ["(net * percent) / 100"],
    ["net * (60 * 60)"],
    ["net / (list.length - 2)"],
    ["net ** (percent - 1)"],
    ["percent / 100 + 1"],
  ];
  const textOf = (lines) => HEADER + lines.map((line) => `console.log(String(${line}));\n`).join("");

  test("it reports float arithmetic that feeds a decimal, and suggests the exact form", () => {
    const text = textOf(LINES.map(([line]) => line));
    const project = lintedProject([], { "src/main.ts": text });
    const found = project.lint("src")["src/main.ts"].map(({ line, suggestions: [suggestion] = [] }) => {
      const { range, text: fixed } = suggestion?.fix ?? {};
      const whole = range && (text.slice(0, range[0]) + fixed + text.slice(range[1])).split("\n")[line - 1];
      return [LINES[line - 3][0], whole ? /String\((.*)\)\);/.exec(whole)[1] : null];
    });
    expect(found).toEqual(LINES.filter(({ length }) => length > 1));

    project.write({ "src/main.ts": textOf(found.flatMap(([, fixed]) => fixed ?? [])) });
    expect(project.lint("src")["src/main.ts"]).toEqual([]);
    expect(project.observe().output).toBe("8.2\n75.1\n108.2\nfalse\n25\n");
  });
});
