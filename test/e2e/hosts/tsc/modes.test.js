const fs = require("node:fs");
const { tsconfig, typescriptProject, VEC } = require("../../../support/tsc");

const asNumber = "export type Amount = number;\nexport const amount: Amount = 2;";
const asVec =
  'import { Vec } from "./vec";\nexport type Amount = Vec;\nexport const amount: Amount = new Vec(2);';
// The declarations of box.ts stay the same, so tsc itself would not write far.js again.
const FILES = {
  "src/vec.ts": VEC,
  "src/amount.ts": asNumber,
  "src/near.ts": 'import { amount } from "./amount";\nexport const near = amount + amount;',
  "src/box.ts":
    'import { type Amount, amount } from "./amount";\nexport const box: { held: Amount } = { held: amount };',
  "src/far.ts": 'import { box } from "./box";\nexport function far(): unknown { return 3 * box.held; }',
  "src/apart.ts": "export const apart = (list: number[]) => list[0] + 1;",
};
const results = (project) =>
  project.run("-p", 'JSON.stringify([require("./out/near").near, require("./out/far").far()])').trim();
const CHECK = { "src/check.ts": 'import { near } from "./near";\nexport const checked: number = near;' };
const REFUSAL = "src/check.ts(2,14): error TS2322: Type 'Vec' is not assignable to type 'number'.";

describe.each(["tspc 5.9", "tspc 6", "symops tsc 5.9", "symops tsc 7"])("%s", (compiler) => {
  test("--watch checks and emits the untouched users of a changed type", async () => {
    const project = typescriptProject({ ...FILES, ...CHECK }, { compiler });
    const watcher = project.watch();
    try {
      expect(await watcher.next()).toContain("Found 0 errors");
      expect(results(project)).toBe("[4,6]");
      project.write({ "src/amount.ts": asVec });
      expect(await watcher.next()).toContain(REFUSAL);
      expect(results(project)).toBe('[{"x":4},{"x":6}]');
      project.write({ "src/amount.ts": asNumber });
      expect(await watcher.next()).toContain("Found 0 errors");
      expect(results(project)).toBe("[4,6]");
    } finally {
      watcher.stop();
    }
  });

  test("--incremental does too, and leaves other files alone", () => {
    const config = tsconfig({ incremental: true, isolatedModules: true });
    const project = typescriptProject({ ...FILES, ...CHECK, "tsconfig.json": config }, { compiler }).build();
    const written = () => fs.statSync(project.path("out/apart.js")).mtimeMs;
    const before = written();
    project.write({ "src/amount.ts": asVec });
    expect(project.tsc().stdout).toBe(`${REFUSAL}\n`);
    expect(results(project)).toBe('[{"x":4},{"x":6}]');
    expect(written()).toBe(before);
  });

  test("--incremental reports an operator's error again from its cache", () => {
    const files = {
      "src/vec.ts": `${VEC}new Vec(1) + new Vec(2), new Vec(1) + 1;`,
      "tsconfig.json": tsconfig({ incremental: true }),
    };
    const project = typescriptProject(files, { compiler });
    const first = project.tsc().stdout;
    expect(first).toContain(
      "src/vec.ts(7,26): error TS2365: Operator '+' cannot be applied to types 'Vec' and 'number'.",
    );
    expect(project.tsc().stdout).toBe(first);
  });

  test("--build follows project references", () => {
    const project = typescriptProject(
      {
        "tsconfig.json": { files: [], references: [{ path: "app" }] },
        "lib/tsconfig.json": tsconfig({ composite: true }),
        "lib/src/vec.ts": VEC,
        "lib/src/amount.ts": "export const amount = 2 * [2][0];",
        "app/tsconfig.json": { ...tsconfig({ composite: true }), references: [{ path: "../lib" }] },
        "app/src/main.ts":
          'import { amount } from "../../lib/out/amount";\nexport const sum = amount + amount;',
      },
      { compiler },
    ).build("--build");
    const sum = () => project.run("-p", 'JSON.stringify(require("./app/out/main").sum)').trim();
    expect(sum()).toBe("8");
    project
      .write({ "lib/src/amount.ts": 'import { Vec } from "./vec";\nexport const amount = 2 * new Vec(2);' })
      .build("--build");
    expect(sum()).toBe('{"x":8}');
    expect(project.read("app/out/main.d.ts")).toMatch(/sum: import\(".*vec(.js)?"\).Vec;/);
    const before = fs.statSync(project.path("app/out/main.js")).mtimeMs;
    project.build("--build");
    expect(fs.statSync(project.path("app/out/main.js")).mtimeMs).toBe(before);
  });
});
